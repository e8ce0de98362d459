"""Short answers. The attributes of each are the keys of the command's JSON."""

import json
from typing import Any

from . import _files, _native
from ._types import Format, Path


class Answer:
    """Some named values, and the same in words. An attribute that does not apply is None."""

    def __init__(self, texts: dict[str, str]) -> None:
        self._texts = texts
        vars(self).update(dict.fromkeys(type(self).__annotations__) | self.to_dict())

    def to_dict(self) -> dict[str, Any]:
        """The values, as in the JSON."""
        values: dict[str, Any] = json.loads(self._texts["json"])
        del values["schema"]
        return values

    def to_text(self, format: Format = "text") -> str:
        """What the command prints with this `--format`."""
        return self._texts[_native.text_key(None, {"format": format})]

    def save(self, path: Path, format: Format | None = None) -> None:
        """Write what `to_text` gives, in `format` or else in that of the file's extension."""
        path = _files.path_of(path)
        _files.write(path, self._texts[_native.text_key(path, {"format": format})].encode())

    def __eq__(self, other: object) -> bool:
        return self.to_dict() == other.to_dict() if isinstance(other, Answer) else NotImplemented

    def __str__(self) -> str:
        return self._texts["text"].rstrip("\n")

    def __repr__(self) -> str:
        return self._texts["brief"].rstrip("\n")


class Verdict(Answer):
    """Whether a rule holds in a model. It is true if the rule does.

    `premise_support` objects have the premise, and `rule_support` of them the conclusion too.
    As for an implication, `support` is the first of these.
    """

    holds: bool
    support: int
    premise_support: int
    rule_support: int
    confidence: float | None
    counterexamples: list[str]

    def __bool__(self) -> bool:
        return self.holds


class Entailment(Answer):
    """Whether a rule follows from others. It is true if the rule does.

    `chain` has the rules that prove it. If there are none, `closure` has all that does follow.
    """

    holds: bool
    chain: list[dict[str, Any]]
    closure: list[str] | None

    def __bool__(self) -> bool:
        return self.holds


class HoldsWhere(Answer):
    """The single `conditions` under which a rule holds, and its confidence under `each`."""

    conditions: list[str]
    each: list[dict[str, Any]] | None


class Derivation(Answer):
    """What some objects, attributes or conditions have in common."""

    objects: list[str] | None
    attributes: list[str] | None
    conditions: list[str] | None
    closure: list[str] | None
    pairs: list[list[str]] | None


class Info(Answer):
    """What a model holds, and how it was read."""

    kind: str
    objects: list[str]
    attributes: list[str]
    conditions: list[str]
    crosses: int
    k1_crosses: int | None
    k2_crosses: int | None
    classes: int | None
    lemma_5: bool | None
    lemma_6: bool | None
    sources: list[dict[str, Any]]


class Summary(Answer):
    """The counts that `summary=True` gives in place of a list."""

    bases: int | None
    implications: int | None
    supported: int | None
    rules: int | None
    exact: int | None
    concepts: int | None
    covers: int | None
