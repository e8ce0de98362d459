"""Long answers: implications, rules and concepts."""

import operator
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar, Unpack, overload

from . import _frames, _html, _native
from ._files import path_of, replacing
from ._rows import Concept, Implication, Rule
from ._types import Format, Limits, Path
from ._watch import run

if TYPE_CHECKING:
    import pandas
    import polars

Row = TypeVar("Row")

FIRST_BATCH = 256
MOST_SHOWN = 20


class Listing(Sequence[Row]):
    """The rows stay in the compiled library until they are asked for."""

    _row: ClassVar[Callable[..., Any]]
    _noun: ClassVar[str]
    _compiled: _native.Listing
    _expand: bool

    def __init__(self) -> None:
        raise TypeError(f"{self._noun}s come from a method of a model")

    @classmethod
    def _of(cls, native: _native.Listing, expand: bool = False) -> Self:
        listing = cls.__new__(cls)
        listing._compiled, listing._expand = native, bool(expand)
        return listing

    def __len__(self) -> int:
        return self._compiled.count()

    def __iter__(self) -> Iterator[Row]:
        # Finding a row's place can take as long as the rows before it, so the batches double.
        start, stop = 0, FIRST_BATCH
        while start < len(self):
            yield from self._rows(start, stop)
            start, stop = stop, 2 * stop

    def __reversed__(self) -> Iterator[Row]:
        return reversed(self[:])

    @overload
    def __getitem__(self, place: int) -> Row: ...
    @overload
    def __getitem__(self, place: slice) -> list[Row]: ...
    def __getitem__(self, place: int | slice) -> Row | list[Row]:
        if not isinstance(place, slice):
            if not -len(self) <= operator.index(place) < len(self):
                raise IndexError(f"there are only {_html.counted(len(self), self._noun)}")
            return next(self._rows(place % len(self), place % len(self) + 1))
        places = range(len(self))[place]
        if abs(places.step) > FIRST_BATCH:
            return [self[it] for it in places]
        first, last = sorted((places[0], places[-1])) if places else (0, -1)
        return list(self._rows(first, last + 1))[:: places.step]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Listing):
            return NotImplemented
        return len(self) == len(other) and all(map(operator.eq, self, other))

    def to_pandas(self) -> "pandas.DataFrame":
        """A frame whose columns are the keys of the JSON. A set of names is a tuple."""
        return _frames.to_pandas(self._table(0, len(self)))

    def to_polars(self) -> "polars.DataFrame":
        """A frame whose columns are the keys of the JSON. A set of names is a list."""
        return _frames.to_polars(self._table(0, len(self)))

    def to_text(
        self, format: Format = "text", *, all: bool = False, **limits: Unpack[Limits]
    ) -> str:
        """What the command prints with this `--format`. With `all`, text leaves nothing out."""
        keywords = {"format": format, "all": all, "expand": self._expand}
        return run(self._compiled.text(keywords), limits).decode()

    def save(
        self,
        path: Path,
        format: Format | None = None,
        *,
        all: bool = False,
        **limits: Unpack[Limits],
    ) -> None:
        """Write what `to_text` gives, in `format` or else in that of the file's extension."""
        path, keywords = path_of(path), {"format": format, "all": all, "expand": self._expand}
        with replacing(path) as draft:
            run(self._compiled.save(path, draft, keywords), limits)

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        """Lets `pyarrow.table` and DuckDB take the rows."""
        return self._table(0, len(self)).__arrow_c_stream__(requested_schema)

    def __str__(self) -> str:
        return self.to_text().rstrip("\n")

    def __repr__(self) -> str:
        if len(self) > 5 * MOST_SHOWN:
            return f"<{self._caption()}>"
        return run(self._compiled.text({"brief": True})).decode().rstrip("\n")

    def _repr_html_(self) -> str | None:
        table = run(self._compiled.highlights(MOST_SHOWN))
        columns = {key: table.objects(key, False) for key in table.headings()}
        if not any(columns.get("conditions", [True])):
            del columns["conditions"]
        cells = ([_html.value_cell(key, it) for it in column] for key, column in columns.items())
        rows = list(zip(*cells, strict=True))
        # The text then says why there is nothing to show.
        if not rows:
            return None
        rest = f"; {self._choice(len(rows))}" * (len(rows) < len(self))
        return _html.table(self._caption() + rest, list(columns), rows)

    def _caption(self) -> str:
        return _html.counted(len(self), self._noun)

    def _choice(self, count: int) -> str:
        return f"the first {count}"

    def _table(self, start: int, stop: int) -> _native.Table:
        return run(self._compiled.table(start, stop, self._expand))

    def _rows(self, start: int, stop: int) -> Iterator[Row]:
        table = self._table(start, stop)
        columns = {key: table.objects(key, False) for key in table.headings()}
        if "delta" in columns:
            # Only a cross table's concepts have a stability, and they have no modus before it.
            return (
                type(self)._row(extent, intent, None, delta, stability)
                for extent, intent, delta, stability in zip(*columns.values(), strict=True)
            )
        return map(type(self)._row, *columns.values())

    def __getstate__(self) -> Any:
        return {"snapshot": run(self._compiled.snapshot()), "expand": self._expand}

    def __setstate__(self, state: Any) -> None:
        are_bases = isinstance(self, Implications)
        self._compiled = run(_native.Listing.from_snapshot(are_bases, state["snapshot"]))
        self._expand = state["expand"]


class Implications(Listing[Implication]):
    """The implications of one base or of several, base after base."""

    _row, _noun = Implication, "implication"

    @property
    def bases(self) -> dict[tuple[str, ...], slice]:
        """For the conditions of each base, the slice that gives its implications."""
        bases, start = {}, 0
        for conditions, length in self._compiled.bases():
            bases[tuple(conditions)] = slice(start, start + length)
            start += length
        return bases

    def _caption(self) -> str:
        return f"{super()._caption()} in {_html.counted(len(self._compiled.bases()), 'base')}"

    def _choice(self, count: int) -> str:
        return f"{count} whose premise some object has"


class Rules(Listing[Rule]):
    """Rules with a confidence."""

    _row, _noun = Rule, "rule"

    def to_mlxtend(self) -> "pandas.DataFrame":
        """The frame that mlxtend's `association_rules` gives, with its columns in its order.

        Unlike there, an antecedent can be empty. Supports are shares of all objects.
        """
        return _frames.to_mlxtend(self._table(0, len(self)), self._compiled.object_count() or 0)

    def _choice(self, count: int) -> str:
        return f"the best {count}"


class Concepts(Listing[Concept]):
    """Concepts, or triconcepts."""

    _row, _noun = Concept, "concept"
    _question: tuple[Any, dict[str, Any]]

    @property
    def covers(self) -> list[tuple[int, int]] | None:
        """With `order=True`, the covering pairs (lower, upper) of a cross table's concepts.

        The three orders of triconcepts are in `to_text("json")`.
        """
        return self._compiled.covers()

    def __getstate__(self) -> Any:
        # The extents are far larger than the model, and as quick to find again as to read.
        return {"model": self._question[0], "keywords": self._question[1]}

    def __setstate__(self, state: Any) -> None:
        vars(self).update(vars(state["model"].concepts(**state["keywords"])))
