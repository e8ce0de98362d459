"""The types of the values that keywords take."""

import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Literal, TypedDict, TypeGuard

Path = str | os.PathLike[str]
Name = str | int
Names = Name | Iterable[Name]
Support = int | float | str
Side = Literal["k1", "k2", "rolled-up"]
Padding = Literal["robust", "k1", "k2"]
Format = Literal["text", "json", "jsonl", "csv"]
Keywords = Mapping[str, Any]


def is_iterable(value: object) -> TypeGuard[Iterable[Any]]:
    """An array without dimensions claims to be iterable, and is not."""
    return isinstance(value, Iterable) and getattr(value, "ndim", 1) != 0


class Limits(TypedDict, total=False):
    """The keywords of every call that computes."""

    threads: int | None
    time_limit: float | str | None
    memory_limit: int | str | None
    progress: bool | Callable[[str], object] | None


class Changes(TypedDict, total=False):
    """The keywords of `Model.changed`."""

    drop: Names | None
    drop_objects: Names | None
    empty: Names | None
    clarify: bool
    reduce: bool
    pad: Padding | Iterable[Padding] | None
    given: Names | None
    side: Side | None


class OneTable(TypedDict, total=False):
    """The keywords that K2 can have on its own."""

    scale: str | Iterable[str] | Mapping[Any, str] | None
    input_format: str | None
    separator: str | None
    encoding: str | None
    sheet: Name | None
    names: Name | None
    columns: Names | None
    label_by: Name | None
    cross: Names | None
    blank: Names | None
    header: bool | None
    transpose: bool | Literal["k1", "k2", "both"]


class Reading(OneTable, Changes, Limits, total=False):
    """The keywords of all that makes a model."""

    k2: OneTable | None
