"""Taking any kind of table apart into its columns."""

import sys
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from . import _arrays, _native
from ._errors import InputError
from ._intake import Intake, found, is_a, is_plain_rows
from ._native import Column
from ._types import is_iterable


@dataclass
class Columns:
    """A table taken apart."""

    columns: list[Column]
    index: Column | None = None
    """The names of the rows, if the container keeps them apart."""
    has_headings: bool = True
    """Otherwise they are made up, and say nothing of the layout."""


def taken_apart(
    intake: Intake, source: Any, headings: Column | None, may_have_header: bool
) -> Columns:
    """`headings` replace the table's own. Plain rows `may_have_header` as their first."""
    if is_a(source, "pandas", "DataFrame"):
        index, columns = _arrays.pandas_columns(source)
        parts = Columns(columns, index, source.columns.dtype.kind not in "iu")
    elif is_a(source, "numpy", "ndarray"):
        parts = Columns(_arrays.numpy_columns(intake.name, source), None, bool(source.dtype.names))
    elif hasattr(source, "__arrow_c_stream__"):
        parts = Columns(intake.watch.run(_native.arrow_columns(intake.name, for_arrow(source))))
    elif isinstance(source, Mapping):
        parts = _columns_of_mapping(source)
    elif is_plain_rows(source):
        parts = _columns_of_rows(intake, list(source), may_have_header)
    else:
        raise intake.fault(f"expected a frame, a matrix or rows, found {found(source)}")
    if headings is not None:
        parts.columns = _native.renamed(parts.columns, headings)
    return parts


def _columns_of_mapping(source: Mapping[Any, Any]) -> Columns:
    """Each column is a list, or else maps the names of the rows to cells, as in `to_dict()`."""
    if not source or not all(isinstance(it, Mapping) for it in source.values()):
        return Columns([Column(heading, values_of(heading, it)) for heading, it in source.items()])
    keys = dict.fromkeys(key for cells in source.values() for key in cells)
    columns = [Column(heading, map(cells.get, keys)) for heading, cells in source.items()]
    return Columns(columns, None if [*keys] == [*range(len(keys))] else Column("", keys))


def _columns_of_rows(intake: Intake, rows: list[Any], may_have_header: bool) -> Columns:
    if rows and all(isinstance(row, Mapping) for row in rows):
        keys = dict.fromkeys(key for row in rows for key in row)
        return Columns([Column(key, [row.get(key) for row in rows]) for key in keys])
    for number, row in enumerate(rows, 1):
        is_unordered = isinstance(row, Mapping | set | frozenset)
        if isinstance(row, str | bytes) or is_unordered or not hasattr(row, "__len__"):
            raise intake.fault(f"row {number}: expected a list, found {found(row)}")
        if len(row) != len(rows[0]):
            raise intake.fault(
                f"row {number} has {len(row)} cells, and row 1 has {len(rows[0])}; "
                "for lists of attributes, use from_baskets()"
            )
    columns = list(zip(*rows, strict=True))
    if may_have_header and _starts_with_header(intake, [it[0] for it in columns]):
        return Columns([Column(it[0], it[1:]) for it in columns])
    return Columns([Column(at, it) for at, it in enumerate(columns, 1)], None, False)


def _starts_with_header(intake: Intake, first_row: list[Any]) -> bool:
    if isinstance(header := intake.keywords.get("header"), bool):
        return header
    # A name before numbers is an object with its cells, unless the corner is empty.
    has_empty_corner = any(it is None or isinstance(it, str) and not it for it in first_row[:1])
    return has_empty_corner or any(isinstance(it, str) for it in first_row[1:] or first_row)


def for_arrow(source: Any) -> Any:
    """A column of nothing but nulls comes from polars in a form that Arrow refuses."""
    if not is_a(source, "polars", "DataFrame"):
        return source
    polars = sys.modules["polars"]
    return source.cast({polars.Null: polars.String, polars.List(polars.Null): polars.List(str)})


def values_of(heading: object, values: Any) -> Any:
    """The values of one column, as something to iterate."""
    if isinstance(values, str | bytes) or not is_iterable(values):
        raise InputError(f"{heading}: expected a list, found {found(values)}")
    return values.to_pylist() if hasattr(values, "to_pylist") else values
