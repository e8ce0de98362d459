"""The ways to a model."""

import os
from collections.abc import Callable, Iterable, Mapping
from typing import IO, Any, Unpack

from . import _files, _native, _tables
from ._errors import InputError
from ._intake import Intake
from ._model import Model
from ._types import Changes, Keywords, OneTable, Path, Reading
from ._watch import Watch, run

# These mean K1 alone, as the flags do.
NOT_FOR_K2 = ("sheet", "names", "columns")


def read(file: Path | IO[Any], conditions: Any = None, **keywords: Unpack[Reading]) -> Model:
    """Read any file that the command reads: one table, or K1 and then K2.

    All functions that make a model take these keywords, those of `Model.changed`, and the limits.

    scale
        How values become attributes: "nominal", "ordinal", "ordinal:18,65", "interordinal", "list"
        or "skip". A dict gives each column its own, and its key None stands for all others.
    columns
        The two or three columns of a long table that hold its pairs or triples.
    names, label_by
        The column that names the rows; the column of K2 that names K1's attributes.
    cross, blank
        What counts as a cross, and as none.
    input_format, separator, encoding, sheet, header
        These are found out from the content, unless they are given.
    transpose
        Exchange rows and columns: True, "k1" or "k2".
    k2
        A dict of these keywords for K2 alone. Otherwise `sheet`, `names` and `columns` are for K1,
        and the others for both tables.
    """
    return _load("the file", lambda _: _file(file), conditions, keywords)


def example(name: str, **keywords: Unpack[Changes]) -> Model:
    """One of the built-in `examples`, with any of the changes of `Model.changed`."""
    name = str(name).encode(errors="replace").decode()
    return Model._of(run(_native.Model.example(name)), name).changed(**keywords)


def examples() -> dict[str, str]:
    """The names of the built-in examples, each with what it is about."""
    return dict(_native.examples())


def from_table(
    table: Any,
    conditions: Any = None,
    *,
    objects: Iterable[Any] | None = None,
    attributes: Iterable[Any] | None = None,
    **keywords: Unpack[Reading],
) -> Model:
    """A model from a table, read as the file behind it would be. The keywords are `read`'s.

    table
        A frame of pandas, polars or pyarrow; a matrix of numpy or scipy.sparse; a dict of columns;
        or a list of dicts, or of rows of which the first has the headings. In a sparse table,
        every value but 0 and NaN is a cross.
    conditions
        K2, which says what conditions each attribute meets: a table, a file, a list of pairs, a
        dict such as {"jam": ["sweet"]}, or a frame of names and lists.
    objects, attributes
        Names for the rows and the columns of a matrix. Otherwise they are numbered from 1.
    """
    return _load(
        "the table", lambda it: _tables.table(it, table, objects, attributes), conditions, keywords
    )


def from_baskets(baskets: Any, conditions: Any = None, **keywords: Unpack[Reading]) -> Model:
    """A model from a list of lists of attributes. A dict or a pandas Series names the objects.

    A column of lists from polars or pyarrow does too, and a frame with a column of names before
    it. `conditions` is as for `from_table`.
    """
    return _load("the baskets", lambda it: _tables.baskets(it, baskets), conditions, keywords)


def from_pairs(rows: Any, conditions: Any = None, **keywords: Unpack[Reading]) -> Model:
    """A model from pairs (object, attribute): tuples, or a frame of two columns.

    `columns` chooses the two of a wider frame. `conditions` is as for `from_table`.
    """
    return _load("the pairs", lambda it: _tables.tuples(it, rows, 2), conditions, keywords)


def from_triples(rows: Any, **keywords: Unpack[Reading]) -> Model:
    """A triadic context from triples (object, attribute, condition), given as for `from_pairs`."""
    return _load("the triples", lambda it: _tables.tuples(it, rows, 3), None, keywords)


def _load(
    name: str, take: Callable[[Intake], _native.Data], conditions: Any, keywords: Keywords
) -> Model:
    known = OneTable.__annotations__.keys() | Changes.__annotations__.keys() | {"k2"}
    watch = Watch({keyword: it for keyword, it in keywords.items() if keyword not in known})
    for_k1, for_k2 = _sorted_out(keywords)
    k1 = take(Intake(name, for_k1, watch))
    k2 = (
        None
        if conditions is None
        else _conditions(Intake("conditions=", for_k2, watch), conditions)
    )
    native = watch.run(_native.Model.read(k1, k2, for_k1, for_k2))
    if len(native.files()) == 1 and (keywords.get("k2") or keywords.get("transpose") == "k2"):
        raise InputError("a keyword is meant for K2, but only one table was read")
    files = [os.path.basename(name) for name in native.files() if os.path.isfile(name)]
    return Model._of(native, " and ".join(files) or None)


def _sorted_out(keywords: Keywords) -> tuple[Keywords, Keywords]:
    """The keywords for K1, and those for K2."""
    own = {} if keywords.get("k2") is None else keywords["k2"]
    if not isinstance(own, Mapping) or not own.keys() <= OneTable.__annotations__.keys():
        raise InputError(
            f"k2={own!r}: expected a dict with keys among {[*OneTable.__annotations__]}"
        )
    for_k1 = dict(keywords)
    for_k2 = {keyword: it for keyword, it in keywords.items() if keyword not in NOT_FOR_K2}
    if isinstance(side := keywords.get("transpose"), str) and side in ("k1", "k2", "both"):
        for_k1["transpose"], for_k2["transpose"] = side != "k2", side != "k1"
    for_k2.update(own)
    for table in for_k1, for_k2:
        if isinstance(scale := table.get("scale"), Mapping):
            table["scale"] = [it if key is None else f"{key}={it}" for key, it in scale.items()]
    return for_k1, for_k2


def _conditions(intake: Intake, k2: Any) -> _native.Data:
    if isinstance(k2, str | os.PathLike) or hasattr(type(k2), "read"):
        return _file(k2)
    return _tables.conditions(intake, k2)


def _file(file: Any) -> _native.Data:
    if isinstance(file, str | os.PathLike):
        return _native.Data.file(_files.path_of(file))
    if not hasattr(type(file), "read") and not hasattr(file, "file"):
        found = type(file).__name__
        raise InputError(f"expected a path or an open file, found a {found}; try from_table()")
    content = file.read()
    content = content.encode(errors="replace") if isinstance(content, str) else content
    return _native.Data.content(str(getattr(file, "name", "the file")), content)
