"""Attribute exploration: the rules of a whole domain, from an expert's answers."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Self, Unpack

from . import _files, _native
from ._errors import InputError
from ._listings import Implications
from ._rule_file import KnownRules, content_of
from ._state_file import StateFile
from ._types import Keywords, Limits, Names, Path
from ._watch import Watch, run

if TYPE_CHECKING:
    from ._model import Model

Cells = Names | Mapping[Any, Names]


@dataclass(frozen=True, slots=True)
class Question:
    """Does everything with the `premise` have the `conclusion`, under each of the `conditions`?

    `text` asks that in words. `examples` are the objects that suggest it, and `number` is that
    of its answer. In a meta-model, the last question may have no conclusion: it then claims
    that nothing has all attributes.
    """

    premise: tuple[str, ...]
    conclusion: tuple[str, ...]
    conditions: tuple[str, ...]
    examples: tuple[str, ...]
    number: int
    text: str

    def __str__(self) -> str:
        return self.text


def explore(
    attributes: Names | None = None,
    conditions: Names | None = None,
    *,
    state: Path | None = None,
    background: KnownRules | None = None,
    expert: "Model | None" = None,
    **limits: Unpack[Limits],
) -> "Exploration":
    """Start an exploration without examples, or go on from the file `state`.

    With `conditions`, the context is triadic. The other keywords are those of `Model.explore`.
    """
    from ._model import native_of

    job = None
    if attributes is not None:
        job = _native.Exploration.of_names({"attributes": attributes, "conditions": conditions})
    elif expert is not None:
        job = _native.Exploration.without_objects(native_of(expert, "expert"))
    return Exploration._start(job, state, background, expert, limits)


class Exploration:
    """Look at `question`, answer with `yes`, `no` or `skip`, and repeat until it is `done`.

    Each answer returns the exploration, so a notebook shows the next question. An answer that
    is refused raises `InputError`, and changes nothing.
    """

    _compiled: _native.Exploration
    _file: StateFile | None
    _limits: Keywords
    _standing: dict[str, Any] | None

    def __init__(self) -> None:
        raise TypeError("an exploration comes from explore()")

    @classmethod
    def _start(
        cls,
        job: "_native.Job[_native.Exploration] | None",
        state: Path | None,
        background: KnownRules | None,
        expert: "Model | None",
        limits: Keywords,
    ) -> Self:
        watch, file = Watch(limits), None if state is None else StateFile(state)
        native = None if job is None else watch.run(job)
        if file is not None and file.seen is not None:
            native = watch.run(_native.Exploration.resume(file.path, file.seen, native))
        if native is None:
            missing = f"there is no {file.path} to go on from; to start, " if file else ""
            raise InputError(f"{missing}give attributes=, or call explore() on a model")
        if background is not None:
            native = watch.run(native.assume(_native.Data.content(*content_of(background))))
        exploration = cls.__new__(cls)
        exploration._file, exploration._limits = file, limits
        exploration._change_to(native)
        return exploration if expert is None else exploration.consult(expert)

    @property
    def question(self) -> Question | None:
        """The question to answer now, unless none is left."""
        question = self._values().get("question")
        return None if question is None else _question(question)

    @property
    def done(self) -> bool:
        """Whether no question is left."""
        return bool(self._values()["done"])

    @property
    def complete(self) -> bool:
        """Whether the rules are all those of the domain: it is `done`, and nothing is `open`."""
        return bool(self._values()["complete"])

    @property
    def open(self) -> list[Question]:
        """The questions that were skipped, and that no other answer has settled."""
        return [_question(question) for question in self._values()["open"]]

    @property
    def answers(self) -> list[dict[str, Any]]:
        """The answers so far, as in the JSON of `explore --answers`."""
        return list(json.loads(run(self._compiled.history()))["answers"])

    def yes(self, *, holds_under: Names | None = None, only: Names | None = None) -> Self:
        """The rule holds: under all its conditions or `holds_under`, whole or `only` this part."""
        return self._answer("yes", {"holds_under": holds_under, "only": only})

    def no(
        self,
        name: str,
        has: Cells = (),
        unknown: Cells = (),
        *,
        holds_under: Names | None = None,
        only: Names | None = None,
    ) -> Self:
        """The object `name` refutes it. It lacks what is neither in `has` nor `unknown`.

        In a triadic context, these two can map a condition, or a tuple of them, to attributes.
        """
        return self._answer(
            "no", {"name": name, "holds_under": holds_under, "only": only}, has, unknown
        )

    def skip(self, *, only: Names | None = None) -> Self:
        """Leave the question open."""
        return self._answer("skip", {"only": only})

    def undo(self, number: int | None = None) -> Self:
        """Take back the answer with this number, or else the last. Later answers are kept."""
        return self._step(self._compiled.undo({"number": number}))

    def consult(self, expert: "Model") -> Self:
        """Let a model with the same attributes answer every question."""
        from ._model import native_of

        return self._step(self._compiled.consult(native_of(expert, "expert")))

    def implications(self, *, expand: bool = False) -> Implications:
        """The rules so far. Once it is `complete`, they are the stem bases of the domain."""
        return Implications._of(run(self._compiled.bases(), self._limits), expand)

    def examples(self) -> "Model":
        """The objects that it started from, and all counterexamples."""
        from ._model import Model

        return Model._of(run(self._compiled.examples(), self._limits), None)

    def save(self, path: Path) -> None:
        """Write the state, from which `explore(state=path)` and the command go on."""
        _files.write(_files.path_of(path), run(self._compiled.state()))

    def __repr__(self) -> str:
        text = run(self._compiled.standing({"brief": True}), self._limits).rstrip("\n")
        if (question := self.question) is None:
            return text
        # The last paragraph tells how to answer, in which the command's flags are one call here.
        has = '{"CONDITION": ["A", "B"]}' if question.conditions else '["A", "B"]'
        answers = f'Answer with yes(), with no("NAME", has={has}), or with skip().'
        return "\n\n".join([text.rpartition("\n\n")[0], answers])

    def __getstate__(self) -> Any:
        return {"state": run(self._compiled.state())}

    def __setstate__(self, state: Any) -> None:
        self._file, self._limits = None, {}
        self._change_to(run(_native.Exploration.resume("the pickle", state["state"], None)))

    def _answer(
        self, verdict: str, keywords: Keywords, has: Cells = (), unknown: Cells = ()
    ) -> Self:
        cells = _cells("has", has), _cells("unknown", unknown)
        return self._step(self._compiled.answer(verdict, keywords, *cells))

    def _step(self, job: "_native.Job[_native.Exploration]") -> Self:
        self._change_to(run(job, self._limits))
        return self

    def _change_to(self, native: "_native.Exploration") -> None:
        if self._file is not None:
            self._file.save(run(native.state()))
        self._compiled, self._standing = native, None

    def _values(self) -> dict[str, Any]:
        if self._standing is None:
            self._standing = json.loads(
                run(self._compiled.standing({"format": "json"}), self._limits)
            )
        return self._standing


def _cells(keyword: str, cells: Cells) -> list[Keywords]:
    if isinstance(cells, Mapping):
        return [{"conditions": under, keyword: names} for under, names in cells.items()]
    return [{keyword: cells}]


def _question(values: Keywords) -> Question:
    premise, conclusion, conditions, examples = (
        tuple(values[key]) for key in ("premise", "conclusion", "conditions", "examples")
    )
    return Question(premise, conclusion, conditions, examples, values["number"], values["text"])
