"""Results as frames. Each library is imported only when it is asked for."""

import contextlib
import gc
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from . import _native

if TYPE_CHECKING:
    import pandas
    import polars


def to_pandas(table: _native.Table) -> "pandas.DataFrame":
    """With a column for each key."""
    import pandas

    return pandas.DataFrame({key: _array(table, key) for key in table.headings()}, copy=False)


def to_polars(table: _native.Table) -> "polars.DataFrame":
    """By way of Arrow."""
    import polars

    return polars.DataFrame(table)


def to_mlxtend(table: _native.Table, object_count: int) -> "pandas.DataFrame":
    """Every measure follows from four counts. Where one has no value, mlxtend has 0 or infinity."""
    import numpy
    import pandas

    keys = ("support", "premise_support", "conclusion_support")
    both, left, right = (_array(table, key) / object_count for key in keys)
    confidence, leverage = _array(table, "confidence"), _array(table, "leverage")

    def quotient(above: Any, below: Any, otherwise: float) -> Any:
        return numpy.divide(above, below, out=numpy.full(len(both), otherwise), where=below != 0)

    columns = {
        "antecedents": _array(table, "premise", frozen=True),
        "consequents": _array(table, "conclusion", frozen=True),
        "antecedent support": left,
        "consequent support": right,
        "support": both,
        "confidence": confidence,
        "lift": _array(table, "lift"),
        "representativity": numpy.ones(len(both)),
        "leverage": leverage,
        "conviction": quotient(1 - right, 1 - confidence, numpy.inf),
        "zhangs_metric": quotient(
            leverage, numpy.maximum(both * (1 - left), left * (right - both)), 0.0
        ),
        "jaccard": both / (left + right - both),
        "certainty": quotient(confidence - right, 1 - right, 0.0),
        "kulczynski": (confidence + both / right) / 2,
    }
    return pandas.DataFrame(columns, copy=False)


def _array(table: _native.Table, key: str, frozen: bool = False) -> Any:
    import numpy

    if (buffer := table.buffer(key)) is not None:
        return numpy.frombuffer(buffer[1], dtype=buffer[0])
    with _without_collecting():
        objects = table.objects(key, frozen)
        return numpy.fromiter(objects, dtype=object, count=len(objects))


@contextlib.contextmanager
def _without_collecting() -> Iterator[None]:
    """Millions of new sets would set off the garbage collector again and again, all in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
