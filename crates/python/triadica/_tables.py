"""From the containers that users bring to the library's input."""

import sys
from collections.abc import Mapping
from typing import Any

from . import _arrays
from ._columns import Columns, for_arrow, taken_apart, values_of
from ._errors import InputError
from ._intake import Intake, found, is_a, is_plain_rows
from ._native import Column, Data
from ._types import is_iterable

# With one of these, a truth value may be no cross, or its column may name things.
REINTERPRETING = ("cross", "blank", "names", "columns", "input_format")


def table(intake: Intake, source: Any, objects: Any = None, attributes: Any = None) -> Data:
    """For `from_table`."""
    names = _names("objects", objects), _names("attributes", attributes)
    if (crosses := _crosses_at_once(intake, source, *names)) is not None:
        return crosses
    parts = taken_apart(intake, source, names[1], may_have_header=names[1] is None)
    if not parts.columns:
        raise InputError(f"{intake.name} has no columns")
    if names[0] is not None:
        parts.index = names[0]
    elif _is_numbers(source) and not intake.gives("names", "columns"):
        parts.index = Column("", range(1, len(source) + 1))
    if (crosses := _crosses_by_column(intake, parts)) is not None:
        return crosses
    columns = parts.columns if parts.index is None else [parts.index, *parts.columns]
    return Data.frame(intake.name, columns, parts.has_headings or intake.gives("input_format"))


def conditions(intake: Intake, source: Any) -> Data:
    """For K2, which can come in more forms than a table can."""
    if isinstance(source, Mapping) or is_a(source, "pandas", "Series"):
        return Data.baskets(intake.name, *_keys_and_values(source))
    if _ends_with_lists(source):
        return baskets(intake, source)
    if is_plain_rows(source) and all(map(_is_pair, source := _in_order(source))):
        return tuples(Intake(intake.name, {}, intake.watch), source, 2)
    return table(intake, source)


def baskets(intake: Intake, source: Any) -> Data:
    """For `from_baskets`."""
    if isinstance(source, Mapping) or is_a(source, "pandas", "Series"):
        keys, values = _keys_and_values(source)
        is_named = isinstance(source, Mapping) or _arrays.names_rows(source.index, True)
        return Data.baskets(intake.name, keys if is_named else None, values)
    if is_a(source, "polars", "Series"):
        source = source.to_frame()
    elif is_a(source, "pyarrow", "Array", "ChunkedArray"):
        source = sys.modules["pyarrow"].table({"": source})
    if is_a(source, "pandas", "DataFrame"):
        if source.shape[1] > 2 or not _ends_with_lists(source):
            expected = "expected a column of lists, after at most one other"
            raise intake.fault(f"{expected}; try from_table() or from_pairs()")
        named = source if source.shape[1] == 1 else source.set_index(source.columns[0])
        return baskets(intake, named.iloc[:, 0])
    if hasattr(source, "__arrow_c_stream__"):
        return intake.watch.run(Data.arrow_baskets(intake.name, for_arrow(source)))
    if not is_plain_rows(source) and not (is_a(source, "numpy", "ndarray") and source.ndim):
        raise intake.fault(f"expected a list of lists or a dict, found {found(source)}")
    return Data.baskets(intake.name, None, source)


def tuples(intake: Intake, source: Any, width: int) -> Data:
    """For `from_pairs` and `from_triples`."""
    if is_plain_rows(source) and not (source := _in_order(source)):
        return Data.tuples(intake.name, [Column("", [])] * width)
    parts = taken_apart(intake, source, None, may_have_header=False)
    columns = parts.columns
    if parts.index is not None and (len(columns) < width or intake.gives("columns")):
        columns.insert(0, parts.index)
    if intake.gives("columns"):
        return Data.frame(intake.name, columns, parts.has_headings)
    if len(columns) != width:
        advice = "; choose them with columns=" * (len(columns) > width)
        raise intake.fault(f"expected {width} columns, found {len(columns)}{advice}")
    return Data.tuples(intake.name, columns)


def _crosses_at_once(
    intake: Intake, source: Any, objects: Column | None, attributes: Column | None
) -> Data | None:
    """The crosses of a container that holds nothing else, and can list them in one step."""
    if is_a(source, "scipy.sparse", "sparray", "spmatrix"):
        return _arrays.sparse_matrix(intake.name, source, objects, attributes)
    if intake.gives(*REINTERPRETING):
        return None
    if is_a(source, "numpy", "ndarray") and _arrays.holds_crosses(source, intake.gives("scale")):
        return _arrays.dense_matrix(intake.name, source, objects, attributes)
    if is_a(source, "pandas", "DataFrame") and objects is None and attributes is None:
        return _arrays.pandas_crosses(intake.name, source)
    return None


def _crosses_by_column(intake: Intake, parts: Columns) -> Data | None:
    """A cross table is handed over as its crosses, which spares a text for each blank."""
    first, *others = parts.columns
    if intake.gives(*REINTERPRETING):
        return None
    if all(it.has_flags() or it.is_binary() and not intake.gives("scale") for it in parts.columns):
        return Data.flags(intake.name, parts.index, parts.columns)
    has_names_first = parts.index is None and not intake.gives("scale")
    if has_names_first and others and all(it.has_flags() for it in others):
        return Data.flags(intake.name, first, others)
    return None


def _ends_with_lists(source: Any) -> bool:
    """Whether it is a frame whose last column holds lists."""
    if is_a(source, "pandas", "DataFrame"):
        cells = source.iloc[:, -1].dropna()[:1].tolist() if source.shape[1] else []
        return any(is_iterable(it) and not isinstance(it, str | bytes) for it in cells)
    if is_a(source, "polars", "DataFrame"):
        return any(it.is_nested() for it in source.dtypes[-1:])
    return is_a(source, "pyarrow", "Table") and any(
        it.num_fields for it in source.schema.types[-1:]
    )


def _keys_and_values(source: Any) -> tuple[Column, Any]:
    if isinstance(source, Mapping):
        return Column("", source.keys()), source.values()
    return Column("", source.index.tolist()), source.tolist()


def _names(keyword: str, names: Any) -> Column | None:
    return None if names is None else Column("", values_of(f"{keyword}=", names))


def _in_order(rows: Any) -> list[Any]:
    """A set's own order changes from run to run."""
    return sorted(rows, key=repr) if isinstance(rows, set | frozenset) else list(rows)


def _is_pair(row: Any) -> bool:
    """A list of two may also be a row of a table, which has an empty corner or numbers."""
    are_names = isinstance(row, list) and all(isinstance(it, str) and it for it in row)
    return (isinstance(row, tuple) or are_names) and len(row) == 2


def _is_numbers(source: Any) -> bool:
    return is_a(source, "numpy", "ndarray") and source.dtype.kind in "biuf"
