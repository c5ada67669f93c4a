"""One selection uses one language and few of the catalogues' tables, so each is read only when it is needed."""

from collections.abc import Callable, Iterator, Mapping
from typing import TypeVar

T = TypeVar("T")


class OnDemand(Mapping[str, T]):
    """A mapping that makes each value when it is first asked for. It is pickled as a plain dict, with all of them.

    >>> tables = OnDemand({"sizes": lambda: "read", "bolts": lambda: 1 / 0})
    >>> list(tables), "bolts" in tables, tables["sizes"]
    (['sizes', 'bolts'], True, 'read')
    """

    def __init__(self, makers: Mapping[str, Callable[[], T]]) -> None:
        self._makers = makers
        self._made: dict[str, T] = {}

    def __getitem__(self, name: str) -> T:
        if name not in self._made:
            self._made[name] = self._makers[name]()
        return self._made[name]

    def __contains__(self, name: object) -> bool:
        return name in self._makers

    def __iter__(self) -> Iterator[str]:
        return iter(self._makers)

    def __len__(self) -> int:
        return len(self._makers)

    def __reduce__(self) -> tuple[object, ...]:
        return dict, (), None, None, iter(self.items())
