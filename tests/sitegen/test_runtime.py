"""Pyodide as the site ships it."""

import json

import pytest

from sitegen.library import shortened_loader
from sitegen.node import node, packages
from sitegen.project import BuildError

INSPECT = """const [{ readFileSync }, [, packed, stock]] = [require("node:fs"), process.argv];
const wasm = require("node:zlib").brotliDecompressSync(readFileSync(packed));
const [module, names] = [new WebAssembly.Module(wasm), (list) => list.map((each) => each.name)];
const addresses = names(WebAssembly.Module.imports(module).filter((each) => each.module.startsWith("GOT.")));
console.log(JSON.stringify([wasm.equals(readFileSync(stock)), addresses, names(WebAssembly.Module.exports(module))]));"""


def test_the_wasm_is_unchanged_and_needs_no_address_for_its_own_exports(site):
    (packed,) = site.glob("runtime/*/interpreter.bin")
    is_unchanged, asked_for, its_own = json.loads(node("-e", INSPECT, packed, packages() / "pyodide/pyodide.asm.wasm"))
    assert is_unchanged
    assert asked_for
    assert set(asked_for).isdisjoint(its_own)


@pytest.mark.parametrize("script", ["", "updateGOT(origExports);if(entry.value==-1){" * 2], ids=["not there", "twice"])
def test_a_script_that_cannot_be_cut_as_planned_stops_the_build(script):
    with pytest.raises(BuildError, match="_LOADER_CUTS"):
        shortened_loader(script)
