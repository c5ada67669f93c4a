"""The list's own templates. In the browser they come with its modules, so that the finder starts without them."""

import sys
from functools import cache
from importlib import import_module

from jinja2 import ModuleLoader, Template

from calc.quantities.wording import Wording
from calc.report.templating import environment

PREFIX = "batch_"


@cache
def _template(name: str) -> Template:
    made = environment()
    if sys.platform == "emscripten":
        return Template.from_module_dict(made, vars(import_module(ModuleLoader.get_template_key(name))), made.globals)
    return made.get_template(name)


def render(name: str, words: Wording, **values: object) -> str:
    return _template(f"{PREFIX}{name}.html").render(w=words, t=words.t, **values)
