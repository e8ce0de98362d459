"""Tables for a notebook. Every name is escaped."""

import html
from collections.abc import Iterable, Sequence
from typing import Any

from ._rows import spelt

MOST_NAMES_IN_A_CELL = 12

NUMBER_FORMATS = {"confidence": "{:.0%}", "lift": "{:.2f}", "leverage": "{:.4f}"}


def table(caption: str, headings: Sequence[str], rows: Iterable[Iterable[str]]) -> str:
    """The cells are markup already."""
    head = "".join(cell(heading, tag="th") for heading in headings)
    body = "".join(f"<tr>{''.join(row)}</tr>" for row in rows)
    # These classes keep MathJax from taking names between two dollar signs for a formula.
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p>{html.escape(caption)}</p>'
        f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )


def cell(text: str, align: str = "left", tag: str = "td") -> str:
    """One cell of plain text."""
    return f'<{tag} style="text-align:{align}">{html.escape(text)}</{tag}>'


def value_cell(key: str, value: Any) -> str:
    """A value of the column `key` of a result."""
    if key == "stability":
        low, high = (f"{bound:.3f}" for bound in value)
        return cell(low if low == high else f"{low} to {high}", "right")
    if key == "conditions" and not value:
        return cell("")
    if isinstance(value, tuple):
        rest = len(value) - MOST_NAMES_IN_A_CELL
        return cell(spelt(value[:MOST_NAMES_IN_A_CELL]) + (f", … {rest:,} more" * (rest > 0)))
    return cell("" if value is None else NUMBER_FORMATS.get(key, "{:,}").format(value), "right")


def counted(count: int, noun: str) -> str:
    """Such as `1,200 rules`."""
    return f"{count:,} {noun}{'s' * (count != 1)}"
