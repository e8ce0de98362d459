"""A model, and its questions."""

from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from typing import Any, Literal, Self, Unpack, overload

from . import _files, _native
from ._answers import Derivation, HoldsWhere, Info, Summary, Verdict
from ._errors import InputError
from ._exploration import Exploration
from ._html import counted
from ._listings import Concepts, Implications, Rules
from ._pictures import Diagram, Report
from ._rule_file import KnownRules
from ._shares import Share, spread, wrapped
from ._types import Keywords, Limits, Names, Padding, Path, Side, Support
from ._watch import Watch, run

Algorithm = Literal["auto", "next-closure", "modified-next-closure", "eliminate"]
Measure = Literal["leverage", "lift", "confidence", "support"]
RuleKind = Literal["productive", "all", "luxenburger"]


class Model:
    """A cross table, a meta-model of two cross tables, or a triadic context. It never changes.

    It comes from `read`, `example`, `from_table`, `from_baskets`, `from_pairs` or `from_triples`.

    Where a method takes names, it takes one or a list. A support is a number of objects (5), or a
    share (0.07 or "7%"). `side` is "k1", "k2" or "rolled-up", and chooses one cross table of a
    model with conditions. `help(triadica)` tells of the keywords for limits and progress.
    """

    _compiled: _native.Model
    _title: str | None = None
    _snapshot: bytes | None = None

    def __init__(self) -> None:
        raise TypeError("a model comes from read(), example() or a from_...() function")

    @classmethod
    def _of(cls, native: "_native.Model", title: str | None) -> Self:
        model = cls.__new__(cls)
        model._compiled, model._title = native, title
        return model

    @property
    def kind(self) -> str:
        """One of "dyadic", "meta-model" and "triadic"."""
        return self._compiled.kind()

    @property
    def objects(self) -> list[str]:
        """The names of the objects. Two may share one."""
        return self._compiled.objects()

    @property
    def attributes(self) -> list[str]:
        """The names of the attributes."""
        return self._compiled.attributes()

    @property
    def conditions(self) -> list[str]:
        """The names of the conditions. One cross table has none."""
        return self._compiled.conditions()

    @overload
    def rules(
        self,
        *,
        min_support: Support | None = None,
        min_confidence: float | str | None = None,
        min_lift: float | None = None,
        top: int | None = None,
        sort: Measure | None = None,
        kind: RuleKind = "productive",
        if_: Names | None = None,
        then: Names | None = None,
        max_premise: int | None = None,
        given: Names | None = None,
        side: Side | None = None,
        executor: Executor | None = None,
        shares: int | None = None,
        **limits: Unpack[Limits],
    ) -> Rules: ...
    @overload
    def rules(self, *, shard: str, **keywords: Any) -> Share: ...
    @overload
    def rules(self, *, summary: Literal[True], **keywords: Any) -> Summary: ...
    def rules(
        self,
        *,
        min_support: Support | None = None,
        min_confidence: float | str | None = None,
        min_lift: float | None = None,
        top: int | None = None,
        sort: Measure | None = None,
        kind: RuleKind = "productive",
        if_: Names | None = None,
        then: Names | None = None,
        max_premise: int | None = None,
        given: Names | None = None,
        side: Side | None = None,
        summary: bool = False,
        shard: str | None = None,
        executor: Executor | None = None,
        shares: int | None = None,
        **limits: Any,
    ) -> Any:
        """Rules with exceptions: the 50 of highest leverage that are right half of the time.

        min_support
            Without `top`, every rule with this support. They then come by conclusion, unless
            `sort` is given.
        min_confidence, min_lift
            A share such as 0.8, and a factor such as 1.5.
        top, sort
            Only so many of the best, by this measure. Lift and confidence need a `min_support`.
        kind
            "productive" leaves out a rule if one with a smaller premise is as confident.
        if_, then, max_premise
            The premise includes these; the conclusion is among these; the premise is no longer.
        given
            Only what holds under all of these conditions at once.
        summary
            Only count them.
        shard
            Compute one share, such as "3/8", for `merge`.
        executor, shares
            Compute on this `concurrent.futures` executor. With a `min_support`, the job is
            divided into `shares`, by default 8.
        """
        return self._mine("rules", _keywords(locals()), limits)

    @overload
    def implications(
        self,
        *,
        given: Names | None = None,
        under_each: Names | None = None,
        each_condition: bool = False,
        side: Side | None = None,
        kind: Literal["stem", "direct"] = "stem",
        min_support: Support | None = None,
        algorithm: Algorithm = "auto",
        expand: bool = False,
        executor: Executor | None = None,
        shares: int | None = None,
        **limits: Unpack[Limits],
    ) -> Implications: ...
    @overload
    def implications(self, *, shard: str, **keywords: Any) -> Share: ...
    @overload
    def implications(self, *, summary: Literal[True], **keywords: Any) -> Summary: ...
    def implications(
        self,
        *,
        given: Names | None = None,
        under_each: Names | None = None,
        each_condition: bool = False,
        side: Side | None = None,
        kind: Literal["stem", "direct"] = "stem",
        min_support: Support | None = None,
        algorithm: Algorithm = "auto",
        expand: bool = False,
        summary: bool = False,
        shard: str | None = None,
        executor: Executor | None = None,
        shares: int | None = None,
        **limits: Any,
    ) -> Any:
        """Rules without exceptions: a base for each class of sets of conditions.

        given, under_each
            Only the base of what holds under all of these conditions at once, or under each.
        each_condition
            A base for each single condition.
        kind
            "stem" has the fewest rules; "direct" has every smallest reason for each attribute.
        min_support
            Only rules whose premise this many objects have. 1 leaves out impossible premises.
        expand
            Write out what an impossible premise implies: every other attribute.
        summary, shard, executor, shares
            As for `rules`. A job is divided by its bases.
        """
        return self._mine("implications", _keywords(locals()), limits)

    @overload
    def concepts(
        self,
        *,
        min_support: Support | None = None,
        min_attributes: int | None = None,
        min_conditions: int | None = None,
        top: int | None = None,
        stability: bool = False,
        order: bool = False,
        recover: Literal["k1", "k2"] | None = None,
        given: Names | None = None,
        side: Side | None = None,
        **limits: Unpack[Limits],
    ) -> Concepts: ...
    @overload
    def concepts(self, *, summary: Literal[True], **keywords: Any) -> Summary: ...
    def concepts(
        self,
        *,
        min_support: Support | None = None,
        min_attributes: int | None = None,
        min_conditions: int | None = None,
        top: int | None = None,
        stability: bool = False,
        order: bool = False,
        recover: Literal["k1", "k2"] | None = None,
        given: Names | None = None,
        side: Side | None = None,
        summary: bool = False,
        **limits: Any,
    ) -> Any:
        """The concepts of a cross table, or the triconcepts of a model with conditions.

        min_support, min_attributes, min_conditions
            The least sizes of the extent, and for triconcepts of the intent and the modus.
        top, stability
            Only so many of the most stable concepts; or all, each with its stability.
        order
            Also find the covering pairs.
        recover
            Read the concepts of K1 or K2 back from the triconcepts.
        given
            Take the cross table of what holds under all of these conditions.
        summary
            Only count them.
        """
        keywords, watch = _keywords(locals()), Watch(limits)
        model = self._view(keywords, ["given", "side"], watch)
        answer = watch.run(model._compiled.concepts(keywords))
        if isinstance(answer, dict):
            return Summary(answer)
        concepts = Concepts._of(answer)
        concepts._question = (model, keywords)
        return concepts

    @overload
    def check(
        self,
        if_: Names,
        then: Names,
        *,
        given: Names | None = None,
        under_each: Names | None = None,
        side: Side | None = None,
        where: Literal[False] = False,
        **limits: Unpack[Limits],
    ) -> Verdict: ...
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
        side: Side | None = None,
        where: bool = False,
        **limits: Any,
    ) -> Verdict | HoldsWhere:
        """Whether every object with the attributes `if_` has the attributes `then`.

        It is checked under all conditions `given` at once, or `under_each` of some. With `where`,
        the answer is the single conditions under which it holds.
        """
        keywords, watch = _keywords(locals()), Watch(limits)
        texts = watch.run(self._view(keywords, ["side"], watch)._compiled.check(keywords))
        return HoldsWhere(texts) if where else Verdict(texts)

    def derive(
        self,
        *,
        objects: Names | None = None,
        attributes: Names | None = None,
        conditions: Names | None = None,
        given: Names | None = None,
        side: Side | None = None,
        **limits: Unpack[Limits],
    ) -> Derivation:
        """What these objects, attributes or conditions have in common."""
        keywords, watch = _keywords(locals()), Watch(limits)
        model = self._view(keywords, ["given", "side"], watch)
        return Derivation(watch.run(model._compiled.derive(keywords)))

    def info(self, *, all: bool = False, **limits: Unpack[Limits]) -> Info:
        """The sizes, and how each table was read. `all` counts classes even past 100,000."""
        return Info(run(self._compiled.info({"all": all}), limits))

    def draw(
        self,
        *,
        min_support: Support | None = None,
        min_attributes: int | None = None,
        min_conditions: int | None = None,
        top: int | None = None,
        labels: Literal["reduced", "full", "counts"] | None = None,
        max_names: int | None = None,
        layout: Path | None = None,
        given: Names | None = None,
        side: Side | None = None,
        **limits: Unpack[Limits],
    ) -> Diagram:
        """The line diagram of a cross table, or the triadic diagram of a model with conditions.

        `max_names` cuts labels short, and `layout` is a file that the report page has saved. The
        other keywords choose the concepts, as for `concepts`.
        """
        keywords, watch = _keywords(locals()), Watch(limits)
        del keywords["layout"]
        saved = None if layout is None else _files.named_content(layout)
        return Diagram(self._view(keywords, ["given", "side"], watch), keywords, saved, watch)

    def report(
        self,
        *,
        title: str | None = None,
        min_support: Support | None = None,
        min_attributes: int | None = None,
        min_conditions: int | None = None,
        **limits: Unpack[Limits],
    ) -> Report:
        """A web page on which to explore the rules and the concepts."""
        keywords = _keywords(locals()) | {"title": title or self._title}
        return Report(run(self._compiled.report(keywords), limits))

    def explore(
        self,
        *,
        state: Path | None = None,
        background: KnownRules | None = None,
        expert: "Model | None" = None,
        **limits: Unpack[Limits],
    ) -> Exploration:
        """Start an attribute exploration, with this model's objects as its examples.

        state
            A file that is saved after every answer. If it exists, the exploration goes on from it.
        background
            Rules that are known beforehand, in any form that `read_implications` takes.
        expert
            A model that answers every question.
        """
        job = _native.Exploration.of_model(self._compiled)
        return Exploration._start(job, state, background, expert, limits)

    def changed(
        self,
        *,
        drop_objects: Names | None = None,
        empty: Names | None = None,
        drop: Names | None = None,
        clarify: bool = False,
        reduce: bool = False,
        pad: Padding | Iterable[Padding] | None = None,
        given: Names | None = None,
        side: Side | None = None,
        **limits: Unpack[Limits],
    ) -> "Model":
        """Another model, with these changes in this order.

        drop_objects, empty, drop
            Delete objects; take away the crosses of attributes; delete attributes.
        clarify, reduce
            Keep one of equal rows and columns; also delete those that are intersections of others.
        pad
            Add an attribute that everything has ("robust"), or what Lemma 5 or 6 needs.
        given, side
            Choose one cross table. It is this table that is clarified or reduced.
        """
        return Model._of(run(self._compiled.changed(_keywords(locals())), limits), self._title)

    def implication_context(self, **limits: Unpack[Limits]) -> "Model":
        """The cross table of which implications hold under which single conditions."""
        return Model._of(run(self._compiled.implication_context(), limits), self._title)

    def save(
        self,
        path: Path,
        format: str | None = None,
        *,
        arrows: bool = False,
        **limits: Unpack[Limits],
    ) -> None:
        """Write it as `triadica convert` does, in `format` or else in that of the extension.

        A meta-model becomes its triadic context; `changed(side="k1")` gives one of its tables. In
        LaTeX and Markdown, `arrows` adds the arrow relations.
        """
        path, keywords = _files.path_of(path), {"format": format, "arrows": arrows}
        with _files.replacing(path) as draft:
            run(self._compiled.save(path, draft, keywords), limits)

    def __eq__(self, other: object) -> bool:
        return (
            self._compiled.equals(other._compiled) if isinstance(other, Model) else NotImplemented
        )

    def __hash__(self) -> int:
        return hash(tuple(self.attributes))

    def __repr__(self) -> str:
        lists = {"object": self.objects, "attribute": self.attributes, "condition": self.conditions}
        if self.kind == "dyadic":
            del lists["condition"]
        return f"<model of {', '.join(counted(len(it), noun) for noun, it in lists.items())}>"

    def __getstate__(self) -> Any:
        # An executor asks for it once for each share.
        self._snapshot = self._snapshot or run(self._compiled.snapshot())
        return {"snapshot": self._snapshot, "title": self._title}

    def __setstate__(self, state: Any) -> None:
        self._compiled = run(_native.Model.from_snapshot(state["snapshot"]))
        self._title = state["title"]

    def _view(self, keywords: dict[str, Any], choices: list[str], watch: Watch) -> "Model":
        """The cross table that these keywords choose, if any. They are taken out."""
        choice = {keyword: keywords.pop(keyword) for keyword in choices}
        if all(value is None for value in choice.values()):
            return self
        return Model._of(watch.run(self._compiled.changed(choice)), self._title)

    def _mine(self, method: str, keywords: dict[str, Any], limits: Keywords) -> Any:
        watch, executor, shares = Watch(limits), keywords.pop("executor"), keywords.pop("shares")
        model = self._view(keywords, ["side"], watch)
        # Made here in any case, so that a bad keyword is refused before a worker is troubled.
        job = getattr(model._compiled, method)(keywords)
        if executor is None and shares is not None:
            raise InputError("shares= needs an executor=")
        if executor is not None and keywords["shard"] is not None:
            raise InputError("give shard= or executor=, not both")
        if executor is not None:
            return spread(model, method, keywords, executor, shares, watch)
        answer = watch.run(job)
        if isinstance(answer, bytes):
            return Share(answer)
        return wrapped(answer, keywords.get("expand", False))


def native_of(model: object, keyword: str) -> _native.Model:
    """The compiled model behind the value of a keyword."""
    if not isinstance(model, Model):
        raise InputError(f"{keyword}=: expected a model, found a {type(model).__name__}")
    return model._compiled


def _keywords(arguments: Keywords) -> dict[str, Any]:
    """A method's own keywords, from its `locals()`. An iterator is read now, to be used again."""
    own = ((name, it) for name, it in arguments.items() if name not in ("self", "limits"))
    return {name: list(it) if isinstance(it, Iterator) else it for name, it in own}
