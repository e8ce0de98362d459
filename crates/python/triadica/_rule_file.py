"""Reasoning from rules alone."""

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal, Unpack, overload

from . import _files, _native
from ._answers import Derivation, Entailment, HoldsWhere, Summary
from ._errors import InputError
from ._listings import Implications
from ._types import Limits, Names, Path, is_iterable
from ._watch import run

if TYPE_CHECKING:
    from ._model import Model

KnownRules = Path | Implications | Iterable[str]


def read_implications(
    rules: KnownRules, model: "Model | None" = None, **limits: Unpack[Limits]
) -> "RuleFile":
    """Rules to reason from: a file, an answer of `implications`, or a list such as ["a, b -> c"].

    A `model` supplies the attributes to rules that do not list them.
    """
    return RuleFile(content_of(rules), model, limits)


def content_of(rules: KnownRules) -> tuple[str, bytes]:
    """What messages call the rules, and the bytes of their file."""
    if isinstance(rules, Implications):
        return "the implications", rules.to_text("json").encode()
    if isinstance(rules, str | os.PathLike):
        return _files.named_content(rules)
    lines: list[Any] = list(rules) if is_iterable(rules) else [rules]
    if not all(isinstance(line, str) for line in lines):
        raise InputError('expected a file, implications, or a list such as ["a, b -> c"]')
    return "the rules", "\n".join(lines).encode(errors="replace")


class RuleFile:
    """Saved or hand-written implications, as `read_implications` gives them."""

    def __init__(self, content: tuple[str, bytes], model: "Model | None", limits: Limits) -> None:
        from ._model import native_of

        self._content, self._model = content, model
        native_model = None if model is None else native_of(model, "model")
        data = _native.Data.content(*content)
        self._compiled = run(_native.RuleFile.read(data, native_model), limits)

    @overload
    def check(
        self,
        if_: Names,
        then: Names,
        *,
        given: Names | None = None,
        under_each: Names | None = None,
        where: Literal[False] = False,
        **limits: Unpack[Limits],
    ) -> Entailment: ...
    @overload
    def check(
        self, if_: Names, then: Names, *, where: Literal[True], **limits: Unpack[Limits]
    ) -> HoldsWhere: ...
    def check(
        self,
        if_: Names,
        then: Names,
        *,
        given: Names | None = None,
        under_each: Names | None = None,
        where: bool = False,
        **limits: Any,
    ) -> Entailment | HoldsWhere:
        """Whether `if_` implies `then` by these rules. The keywords are those of `Model.check`."""
        scope = {"given": given, "under_each": under_each, "where": where}
        texts = run(self._compiled.check({"if_": if_, "then": then, **scope}), limits)
        return HoldsWhere(texts) if where else Entailment(texts)

    def derive(
        self, attributes: Names, *, given: Names | None = None, **limits: Unpack[Limits]
    ) -> Derivation:
        """The `closure` of the attributes under the rules, or under those for `given`."""
        keywords = {"attributes": attributes, "given": given}
        return Derivation(run(self._compiled.derive(keywords), limits))

    @overload
    def minimize(
        self, *, expand: bool = False, summary: Literal[False] = False, **limits: Unpack[Limits]
    ) -> Implications: ...
    @overload
    def minimize(self, *, summary: Literal[True], **limits: Unpack[Limits]) -> Summary: ...
    def minimize(
        self, *, expand: bool = False, summary: bool = False, **limits: Any
    ) -> Implications | Summary:
        """For each set of rules, the stem base with the same consequences; or only its counts."""
        answer = run(self._compiled.minimize({"summary": summary}), limits)
        return Summary(answer) if isinstance(answer, dict) else Implications._of(answer, expand)

    def __repr__(self) -> str:
        return f"<rules to reason from, read from {self._content[0]}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return RuleFile, (self._content, self._model, {})
