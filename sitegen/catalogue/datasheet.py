"""What a data sheet takes from a series' tables, so that it stands alone and has nothing of another series."""

from calc.catalog.model import Series, Size, Table
from calc.geometry.brakes import recommended_brakes
from calc.geometry.measures import Measures
from calc.quantities.wording import Wording
from sitegen.catalogue.pictures import Picture
from sitegen.catalogue.tables import own_tables, view_of


def _columns_of_others(series: Series, table: Table) -> set[str]:
    """Those that another series takes for a figure, such as the stiffness, for which this one has a column of its own."""
    own = {name: (row.table, column) for size in series.sizes for name, (row, column) in size.borrowed.items()}
    taken = {
        column
        for other in series.family.series
        for size in other.sizes
        for name, (row, column) in size.borrowed.items()
        if row.table is table and name in own
    }
    return taken - {column for source, column in own.values() if source is table}


def is_of_the_sizes(series: Series, table: Table) -> bool:
    if table in series.tables:
        return True
    is_another_series = any(table is other.tables[0] for other in series.family.series)
    return table in own_tables(series) and "size" in table.columns and not is_another_series


def names_of_columns(series: Series, table: Table, picture: Picture, words: Wording) -> list[str | None]:
    """For each column what the drawing calls it, if anything; None for one that is left out."""
    lettered, left_out = picture.lettered_in(table), _columns_of_others(series, table)
    return [None if column.name in left_out else lettered.get(column.name, "") for column in view_of(table, words).columns]


def rows_of_parts(series: Series, size: Size) -> dict[str, list[int]]:
    """By table, the places of the rows that belong to a size without bearing its name: its brake drums or discs."""
    places: dict[str, list[int]] = {}
    for row in recommended_brakes(Measures(series, size)):
        places.setdefault(row.table.id, []).append(row.table.rows.index(row))
    return places
