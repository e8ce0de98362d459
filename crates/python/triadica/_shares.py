"""Dividing a job among an executor's workers, and merging the shares."""

import concurrent.futures
import numbers
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal, Unpack, overload

from . import _files, _native
from ._answers import Summary
from ._errors import InputError
from ._listings import Implications, Rules
from ._types import Keywords, Limits, Path, is_iterable
from ._watch import MILLISECONDS_BETWEEN_LOOKS, Watch

if TYPE_CHECKING:
    from ._model import Model

DEFAULT_SHARES = 8
MOST_SHARES = 100_000


class Share:
    """One part of a job, as `shard=` gives it. `merge` and `triadica merge` join the parts."""

    def __init__(self, json: bytes) -> None:
        self._json = json

    def save(self, path: Path) -> None:
        """Write it, as JSON."""
        _files.write(_files.path_of(path), self._json)

    def __repr__(self) -> str:
        return f"<share of {len(self._json):,} bytes, for merge()>"


@overload
def merge(
    shares: Iterable[Share | Path],
    *,
    summary: Literal[False] = False,
    expand: bool = False,
    **limits: Unpack[Limits],
) -> Implications | Rules: ...
@overload
def merge(
    shares: Iterable[Share | Path], *, summary: Literal[True], **limits: Unpack[Limits]
) -> Summary: ...
def merge(
    shares: Iterable[Share | Path], *, summary: bool = False, expand: bool = False, **limits: Any
) -> Implications | Rules | Summary:
    """The whole answer, from every share of one job or the paths of their files, in any order."""
    each: Any = shares if is_iterable(shares) and not isinstance(shares, str) else [shares]
    sources = [it._json if isinstance(it, Share) else _files.path_of(it) for it in each]
    return wrapped(Watch(limits).run(_native.merge(sources, bool(summary))), expand)


def wrapped(
    answer: _native.Listing | dict[str, str], expand: bool
) -> Implications | Rules | Summary:
    """The class that users see, around an answer for implications or rules."""
    if isinstance(answer, dict):
        return Summary(answer)
    return (
        Implications._of(answer, expand) if answer.kind() == "implications" else Rules._of(answer)
    )


def spread(
    model: "Model", method: str, keywords: Keywords, executor: Any, count: Any, watch: Watch
) -> Any:
    """Answer a question on an executor: in `count` shares if it can be divided, or else whole."""
    # Dask's client is not an executor, but has one.
    executor = executor.get_executor() if hasattr(executor, "get_executor") else executor
    if not hasattr(executor, "submit"):
        raise InputError(f"executor={executor!r}: expected a concurrent.futures.Executor")
    count = DEFAULT_SHARES if count is None else count
    if not isinstance(count, numbers.Integral) or not 1 <= int(count) <= MOST_SHARES:
        raise InputError(f"shares={count!r}: expected a whole number from 1 to {MOST_SHARES:,}")
    keywords = {**keywords, **watch.limits, "progress": False}
    if not _is_divisible(model, method, keywords):
        return _results([executor.submit(_ask, model, method, keywords)], watch)[0]
    shards = (f"{number + 1}/{count}" for number in range(int(count)))
    futures = [executor.submit(_ask, model, method, keywords | {"shard": it}) for it in shards]
    sources = [share._json for share in _results(futures, watch)]
    merged = watch.run(_native.merge(sources, bool(keywords["summary"])))
    return wrapped(merged, keywords.get("expand", False))


def _is_divisible(model: "Model", method: str, keywords: Keywords) -> bool:
    if method == "rules":
        return (
            keywords["min_support"] is not None and str(keywords["kind"]).lower() != "luxenburger"
        )
    is_one_base = keywords["given"] is not None or keywords["under_each"] is not None
    return model.kind != "dyadic" and not is_one_base


def _ask(model: "Model", method: str, keywords: Keywords) -> Any:
    return getattr(model, method)(**keywords)


def _results(futures: "list[concurrent.futures.Future[Any]]", watch: Watch) -> list[Any]:
    def status() -> str:
        return f"waiting for the workers: {len(futures) - len(pending)} of {len(futures)} done"

    pending = set(futures)
    try:
        while pending:
            done, pending = concurrent.futures.wait(pending, MILLISECONDS_BETWEEN_LOOKS / 1000)
            for future in done:
                future.result()  # the first error ends the wait
            watch.look(status)
    finally:
        watch.end_progress()
        for future in pending:
            future.cancel()
    return [future.result() for future in futures]
