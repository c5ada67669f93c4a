"""Pyodide as the site ships it."""

import pytest

from sitegen.runtime.node import node, packages

COMPARE = """const [{ readFileSync }, [, packed, stock]] = [require("node:fs"), process.argv];
console.log(require("node:zlib").brotliDecompressSync(readFileSync(packed)).equals(readFileSync(stock)));"""


@pytest.mark.parametrize(("ours", "stock"), [("interpreter.bin", "pyodide.asm.wasm"), ("loader.bin", "pyodide.asm.mjs")])
def test_pyodide_is_unchanged(site, ours, stock):
    (packed,) = site.glob(f"runtime/*/{ours}")
    assert node("-e", COMPARE, packed, packages() / "pyodide" / stock).strip() == "true"
