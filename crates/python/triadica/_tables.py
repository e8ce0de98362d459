"""From the containers that users bring to the library's input.

No library is imported here for its own sake: whoever brings one of its frames has loaded it.
"""

import sys
from collections.abc import Mapping
from typing import Any

from . import _arrays, _native
from ._errors import InputError
from ._native import Column, Data
from ._types import Keywords, is_iterable

# With one of these, 0 and 1 may be values, or the first column data.
REINTERPRETING = ("scale", "cross", "blank", "names", "columns", "input_format")


def table(name: str, source: Any, keywords: Keywords, objects: Any, attributes: Any) -> Data:
    """For `from_table`."""
    is_plain = all(keywords.get(keyword) is None for keyword in REINTERPRETING)
    names = _names("objects", objects), _names("attributes", attributes)
    if _is_a(source, "scipy.sparse", "sparray", "spmatrix"):
        return _arrays.sparse_matrix(name, source, *names)
    if _is_a(source, "numpy", "ndarray") and _arrays.holds_crosses(source, is_plain):
        return _arrays.dense_matrix(name, source, *names)
    has_own_names = _is_a(source, "pandas", "DataFrame") and names == (None, None)
    if has_own_names and (crosses := _arrays.pandas_crosses(name, source)) is not None:
        return crosses
    index, columns = _columns(name, source, names[1], has_headings=None)
    index = index if names[0] is None else names[0]
    if not columns:
        raise InputError(f"{name} has no columns")
    # A cross table is handed over as its crosses, which spares a text for each blank.
    if all(it.has_flags() or is_plain and it.is_binary() for it in columns):
        return Data.flags(name, index, columns)
    if index is None and is_plain and columns[1:] and all(it.has_flags() for it in columns[1:]):
        return Data.flags(name, columns[0], columns[1:])
    return Data.frame(name, columns if index is None else [index, *columns])


def conditions(name: str, source: Any, keywords: Keywords) -> Data:
    """For K2, which can come in more forms than a table can."""
    is_column = _is_a(source, "pandas", "Series")
    if isinstance(source, Mapping) or is_column:
        return Data.baskets(name, *_keys_and_values(source))
    if _is_plain_rows(source):
        source = list(source)
        if all(isinstance(row, tuple) and len(row) == 2 for row in source):
            return tuples(name, source, 2, {})
    return table(name, source, keywords, None, None)


def baskets(name: str, source: Any) -> Data:
    """For `from_baskets`."""
    if isinstance(source, Mapping) or _is_a(source, "pandas", "Series"):
        keys, values = _keys_and_values(source)
        is_named = isinstance(source, Mapping) or _arrays.names_rows(source.index, True)
        return Data.baskets(name, keys if is_named else None, values)
    if _is_a(source, "pandas", "DataFrame"):
        if source.shape[1] not in (1, 2):
            raise InputError(f"{name}: expected a column of lists, after at most one other")
        named = source if source.shape[1] == 1 else source.set_index(source.columns[0])
        return baskets(name, named.iloc[:, 0])
    if _is_a(source, "polars", "Series"):
        source = source.to_frame()
    elif _is_a(source, "pyarrow", "Array", "ChunkedArray"):
        source = sys.modules["pyarrow"].table({"": source})
    if hasattr(source, "__arrow_c_stream__"):
        return Data.arrow_baskets(name, source)
    if not _is_plain_rows(source) and not (_is_a(source, "numpy", "ndarray") and source.ndim):
        raise InputError(f"{name}: expected a list of lists or a dict, found {_found(source)}")
    return Data.baskets(name, None, source)


def tuples(name: str, source: Any, width: int, keywords: Keywords) -> Data:
    """For `from_pairs` and `from_triples`."""
    if _is_plain_rows(source) and not (source := list(source)):
        return Data.tuples(name, [Column("", [])] * width)
    index, columns = _columns(name, source, None, has_headings=False)
    if index is not None and (len(columns) < width or keywords.get("columns") is not None):
        columns.insert(0, index)
    if keywords.get("columns") is not None:
        return Data.frame(name, columns)
    if len(columns) != width:
        advice = "; choose them with columns=" * (len(columns) > width)
        raise InputError(f"{name}: expected {width} columns, found {len(columns)}{advice}")
    return Data.tuples(name, columns)


def _columns(
    name: str, source: Any, headings: Column | None, has_headings: bool | None
) -> tuple[Column | None, list[Column]]:
    """The column that names the rows, if the container has one apart, and all others."""
    index = None
    if _is_a(source, "pandas", "DataFrame"):
        index, columns = _arrays.pandas_columns(source)
    elif _is_a(source, "numpy", "ndarray"):
        columns = _arrays.numpy_columns(name, source)
    elif hasattr(source, "__arrow_c_stream__"):
        columns = _native.arrow_columns(name, source)
    elif isinstance(source, Mapping):
        columns = [Column(heading, _values(heading, it)) for heading, it in source.items()]
    elif _is_plain_rows(source):
        columns = _columns_of_rows(name, list(source), headings is None and has_headings)
    else:
        raise InputError(f"{name}: expected a frame, a matrix or rows, found {_found(source)}")
    return index, columns if headings is None else _native.renamed(columns, headings)


def _columns_of_rows(name: str, rows: list[Any], has_headings: bool | None) -> list[Column]:
    if rows and all(isinstance(row, Mapping) for row in rows):
        keys = dict.fromkeys(key for row in rows for key in row)
        return [Column(key, [row.get(key) for row in rows]) for key in keys]
    for number, row in enumerate(rows, 1):
        if isinstance(row, str | bytes | Mapping | set | frozenset) or not hasattr(row, "__len__"):
            raise InputError(f"{name}: row {number}: expected a list, found {_found(row)}")
        if len(row) != len(rows[0]):
            raise InputError(
                f"{name}: row {number} has {len(row)} cells, and row 1 has {len(rows[0])}; "
                "for lists of attributes, use from_baskets()"
            )
    if has_headings is None:
        has_headings = any(isinstance(cell, str) for row in rows[:1] for cell in row)
    columns = enumerate(zip(*rows, strict=True), 1)
    return [Column(it[0], it[1:]) if has_headings else Column(at, it) for at, it in columns]


def _keys_and_values(source: Any) -> tuple[Column, Any]:
    if isinstance(source, Mapping):
        return Column("", source.keys()), source.values()
    return Column("", source.index.tolist()), source.tolist()


def _names(keyword: str, names: Any) -> Column | None:
    return None if names is None else Column("", _values(f"{keyword}=", names))


def _values(heading: object, values: Any) -> Any:
    if isinstance(values, str | bytes) or not is_iterable(values):
        raise InputError(f"{heading}: expected a list, found {_found(values)}")
    return values.to_pylist() if hasattr(values, "to_pylist") else values


def _is_plain_rows(source: Any) -> bool:
    is_special = hasattr(source, "shape") or hasattr(source, "__arrow_c_stream__")
    is_other = isinstance(source, str | bytes | Mapping)
    return is_iterable(source) and not is_other and not is_special


def _is_a(value: Any, module: str, *classes: str) -> bool:
    return isinstance(value, tuple(getattr(sys.modules.get(module), it, ()) for it in classes))


def _found(value: Any) -> str:
    advice = "; a file goes to read()" * isinstance(value, str)
    return f"a {type(value).__name__}{advice}"
