"""What the worker calls, with JSON in and JSON or a file's bytes out."""

import gc
import importlib
import json
import pickle
import sys
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from calc.browser.calculator import Calculation
from calc.browser.packs import PackNeeded, Packs
from calc.catalog.collection import Catalog
from calc.language.errors import RefusalError
from calc.language.language import Language
from calc.quantities.wording import Wording
from calc.report.publisher.settings import Publisher
from calc.report.templating import environment, render

if TYPE_CHECKING:
    from calc.browser.drive_lists import ListDesk


LANGUAGE_PACK = "language-"  # and its code


class Uint8Array(Protocol):
    """JavaScript's bytes, as Pyodide hands them over."""

    def to_bytes(self) -> bytes: ...


class Site(NamedTuple):
    """What the build hands to the browser, already loaded and validated."""

    build: str
    catalog: Catalog
    publisher: Publisher
    example: str  # a duty to warm up on

    @property
    def codes(self) -> tuple[str, ...]:
        """Of the pages' languages. The first is for a reader who has none of them."""
        return self.publisher.languages or tuple(self.catalog.languages)


class Worker:
    _site: Site

    def __init__(self, pack_of: Mapping[str, str]) -> None:
        self._packs = Packs(pack_of)
        sys.meta_path.append(self._packs)
        self._languages: dict[str, Language] = {}  # those whose pack has come. The catalogue has only the others' names
        self._lists: ListDesk | None = None
        self.needed_pack = ""
        self.gave_a_file = False

    def use_up_library(self, modules: Iterable[str], templates: Iterable[str]) -> None:
        """Loads what is left of it, so that a start from a snapshot can do without the file."""
        for name in modules:
            importlib.import_module(name)
        for name in templates:
            environment().get_template(name)
        gc.collect()
        gc.freeze()

    def add_pack(self, name: str, pack: Uint8Array) -> None:
        if name.startswith(LANGUAGE_PACK):
            self._languages[name.removeprefix(LANGUAGE_PACK)] = pickle.loads(pack.to_bytes())
        else:
            self._packs.add(pack.to_bytes())

    def handle(self, message: str, data: Uint8Array | None = None) -> bytes | None:
        """None means: add `needed_pack`, and ask again."""
        request = json.loads(message)
        try:
            answer = self._answer(request, data.to_bytes() if data is not None else b"")
        except RefusalError as refusal:
            answer = {"refusal": Wording(self._languages[request["language"]], is_for_page=True)(refusal.text)}
        except PackNeeded as needed:
            self.needed_pack = str(needed)
            return None
        self.gave_a_file = isinstance(answer, bytes)
        return answer if isinstance(answer, bytes) else json.dumps(answer).encode()

    def refuse_without_pack(self, message: str) -> str:
        """The needed pack did not load. That stops this request alone, unless the pack has the very words to say so."""
        language = self._languages.get(json.loads(message)["language"])
        if language is None:
            raise RuntimeError(f"{self.needed_pack} did not load")
        words = Wording(language, is_for_page=True)
        text = words.t("card.no_pack")
        return json.dumps({"refusal": text, "errors": {"": text}, "html": render("no_pack.html", words)})

    def tidy(self) -> None:
        """Once an answer is out. Python would let old ones pile up for long, and WebAssembly never gives memory back."""
        gc.collect(0 if self._lists else 2)

    def _prepare(self, tables: bytes, build: str, language: str) -> dict[str, object]:
        self._site = pickle.loads(tables)
        if self._site.build != build:
            raise RuntimeError("the page and its tables are of different builds")
        self._site.catalog.languages = {**self._site.catalog.languages, **self._languages}
        # A first selection imports and indexes much. Done now, it is in the snapshot, and no user's duty is.
        Calculation({"fragment": self._site.example, "language": language, "units": "si"}, self._site.catalog).answer()
        gc.freeze()  # all this lives for ever; no collection need look at it
        return {}

    def _answer(self, request: Mapping[str, Any], data: bytes) -> dict[str, object] | bytes:
        if request["language"] not in self._languages:
            raise PackNeeded(LANGUAGE_PACK + request["language"])
        if request["action"] == "prepare":
            return self._prepare(data, request["build"], request["language"])
        self._site.catalog.languages = {**self._site.catalog.languages, **self._languages}
        match request["action"]:
            case "calculate":
                return Calculation(request, self._site.catalog).answer()
            case "cad" | "drawing":
                from calc.browser.drawings import answer_about_drawing  # noqa: PLC0415 - the calculators start without it

                return answer_about_drawing(request, self._site.catalog)
            case "identify" | "align":
                from calc.browser.installed import answer_about_installed  # noqa: PLC0415 - the calculators start without it

                return answer_about_installed(request, self._site.catalog)
            case "read" | "reply":
                from calc.browser import paste  # noqa: PLC0415 - the calculators start without it

                return paste.answer_to(request, self._site.catalog, self._site.publisher)
            case "sheet":
                return Calculation(request, self._site.catalog).sheet(self._site.publisher)
        return self._answer_about_list(request, data)

    def _answer_about_list(self, request: Mapping[str, Any], data: bytes) -> dict[str, object] | bytes:
        from calc.browser.drive_lists import ListDesk  # noqa: PLC0415 - the calculators start without it

        gc.enable()  # a calculator leaves its garbage to `tidy`, but one answer about a list can make a great deal
        self._lists = self._lists or ListDesk(self._site.catalog, self._site.publisher)
        return self._lists.answer(request, data)
