"""One rule, one implication, one concept. Their fields are the keys of the command's JSON."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Implication:
    """Every object with the `premise` has the `conclusion`, under the `conditions`.

    `support` counts the objects with the premise, unless a file of rules did not say. If it is 0,
    the premise is impossible, and implies every other attribute. The conclusion is then None,
    unless `expand=True` was given.
    """

    premise: tuple[str, ...]
    conclusion: tuple[str, ...] | None
    conditions: tuple[str, ...]
    support: int | None

    def __str__(self) -> str:
        return f"{spelt(self.premise)} → {spelt(self.conclusion)}"


@dataclass(frozen=True, slots=True)
class Rule:
    """Of `premise_support` objects with the `premise`, `support` have the `conclusion` too.

    `confidence` is that share. `lift` divides the support by what chance would give, and
    `leverage` is the difference, as a share of all objects.
    """

    premise: tuple[str, ...]
    conclusion: tuple[str, ...]
    conditions: tuple[str, ...]
    support: int
    premise_support: int
    confidence: float
    lift: float
    leverage: float

    def __str__(self) -> str:
        return f"{spelt(self.premise)} → {spelt(self.conclusion)}"


@dataclass(frozen=True, slots=True)
class Concept:
    """The objects of the `extent` share the attributes of the `intent`, and no others do.

    A triconcept has the conditions of its `modus` too. With `stability=True` or `top=`, `delta`
    is the fewest objects that must go before the intent grows, and `stability` has a lower and an
    upper bound on the share of the extent's subsets that have this intent.
    """

    extent: tuple[str, ...]
    intent: tuple[str, ...]
    modus: tuple[str, ...] | None = None
    delta: int | None = None
    stability: tuple[float, float] | None = None


def spelt(names: tuple[str, ...] | None) -> str:
    """One side of a rule. A name with a comma is quoted, so that it stays one."""
    if names is None:
        return "(everything)"
    quoted = ('"' + name.replace('"', '""') + '"' if "," in name else name for name in names)
    return ", ".join(quoted) or "{}"
