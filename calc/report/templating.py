"""Jinja2, set up for results that are written anew at every key. Templates escape everything that is not marked safe."""

import re
import sys
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, ModuleLoader, StrictUndefined, nodes
from jinja2.compiler import CodeGenerator, Frame
from markupsafe import Markup, escape

from calc.checks.record import Check
from calc.quantities.wording import Wording, whole_percent

TEMPLATES = Path(__file__).parent / "templates"
_SUBSCRIPT = re.compile(r"_([^\W_²³⁴]+(?:[,._][^\W_²³⁴]+)*)")


@lru_cache(maxsize=1024)
def with_subscripts(formula: str) -> Markup:
    """
    >>> str(with_subscripts("T_W,req < T_KN"))
    'T<sub>W,req</sub> &lt; T<sub>KN</sub>'
    >>> str(with_subscripts("l_b⁴"))
    'l<sub>b</sub>⁴'
    """
    return Markup(_SUBSCRIPT.sub(lambda match: f"<sub>{match[1].replace('_', ',')}</sub>", str(escape(formula))))


def _percent_used(check: Check) -> int | None:
    share = check.utilisation
    return None if share is None or check.is_a_fit else whole_percent(share)


def _remembered(macro: Callable[..., Markup]) -> Callable[..., Markup]:
    """For a macro that reads nothing but its arguments, all of which are values that cannot change."""
    return lru_cache(maxsize=256, typed=True)(macro)


class _PlainPython(CodeGenerator):
    """Jinja2 would try each attribute as a key too, and ask each callable whether it wants the context. Ours need neither."""

    def visit_Getattr(self, node: nodes.Getattr, frame: Frame) -> None:  # noqa: N802
        self.visit(node.node, frame)
        self.write(f".{node.attr}")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:  # noqa: N802
        if forward_caller or node.dyn_args or node.dyn_kwargs:
            self.fail("only plain arguments can be passed", node.lineno)
        self.visit(node.node, frame)
        self.write("(")
        for argument in (*node.args, *node.kwargs):
            self.visit(argument, frame)
            self.write(", ")
        self.write(")")


def make_environment(precompiled: bool) -> Environment:
    loader = ModuleLoader(TEMPLATES) if precompiled else FileSystemLoader(TEMPLATES)
    made = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, auto_reload=False
    )
    made.code_generator_class = _PlainPython
    made.filters |= {"sub": with_subscripts, "percent_used": _percent_used, "remembered": _remembered}
    return made


@cache
def environment() -> Environment:
    # The browser gets the templates as bytecode, since compiling them would slow every start.
    return make_environment(precompiled=sys.platform == "emscripten")


def render(template: str, words: Wording, **values: object) -> str:
    return environment().get_template(template).render(w=words, t=words.t, **values)
