"""What was typed for identifying or for aligning, once it is read."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.catalog.collection import Catalog
from calc.duty.fields import Field
from calc.duty.reading.field_value import FieldValue, Typed
from calc.duty.reading.one_field import read_fields
from calc.installed.fields import IDENTIFY_FIELDS
from calc.language.text import Text


@dataclass(frozen=True)
class Entries:
    """Fit for use only if `problems` is empty."""

    catalog: Catalog
    fields: Mapping[str, Field]
    read: Mapping[str, FieldValue]
    problems: Mapping[str, Text]

    def has(self, name: str) -> bool:
        return name in self.read

    def number(self, name: str) -> float:
        """In the base unit, and 0 if it was not given."""
        return float(self.read[name].value or 0) if name in self.read else 0

    def text(self, name: str) -> str:
        return str(self.read[name].value) if name in self.read else ""

    @property
    def warnings(self) -> list[Text]:
        return [warning for each in self.read.values() for warning in each.warnings]


def read_measurements(typed: Mapping[str, Typed], catalog: Catalog) -> Entries:
    """The fields of identifying. Any of them will do."""
    return Entries(catalog, IDENTIFY_FIELDS, *read_fields(typed, IDENTIFY_FIELDS, catalog))
