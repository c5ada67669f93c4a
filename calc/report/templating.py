"""Jinja2 for the results. Templates escape everything that is not marked safe."""

import re
import sys
from collections.abc import MutableMapping
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from jinja2 import BaseLoader, Environment, FileSystemLoader, ModuleLoader, StrictUndefined, Template
from markupsafe import Markup, escape

from calc.checks.record import Check
from calc.quantities.wording import Wording, whole_percent

TEMPLATES = Path(__file__).parent / "templates"
_SUBSCRIPT = re.compile(r"_([^\W_²³⁴]+(?:[,._][^\W_²³⁴]+)*)")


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


class _Precompiled(BaseLoader):
    """In the browser each template is a module, and comes with the pack of the code that uses it."""

    def load(self, environment: Environment, name: str, globals: MutableMapping[str, Any] | None = None) -> Template:
        return Template.from_module_dict(environment, vars(import_module(ModuleLoader.get_template_key(name))), globals or {})


def make_environment(precompiled: bool) -> Environment:
    loader = _Precompiled() if precompiled else FileSystemLoader(TEMPLATES)
    made = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, auto_reload=False
    )
    made.filters |= {"sub": with_subscripts, "percent_used": _percent_used}
    return made


@cache
def environment() -> Environment:
    # The browser gets the templates as bytecode, since compiling them would slow every start.
    return make_environment(precompiled=sys.platform == "emscripten")


def render(template: str, words: Wording, **values: object) -> str:
    return environment().get_template(template).render(w=words, t=words.t, **values)
