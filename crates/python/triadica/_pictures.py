"""Diagrams, and the report page."""

import html
import os
from typing import TYPE_CHECKING, Literal, Unpack

from . import _files, _native
from ._errors import InputError, warn
from ._types import Keywords, Limits, Path
from ._watch import Watch

if TYPE_CHECKING:
    from ._model import Model

PictureFormat = Literal["svg", "pdf", "png", "tikz", "dot", "json"]


class Diagram:
    """A line diagram or a triadic diagram, as `Model.draw` gives it."""

    def __init__(
        self, model: "Model", keywords: Keywords, layout: tuple[str, bytes] | None, watch: Watch
    ) -> None:
        self._question = (model, keywords, layout)
        self._warnings: list[str] = []
        self._svg = self._draw(None, "svg", watch)

    def to_bytes(self, format: PictureFormat = "svg", **limits: Unpack[Limits]) -> bytes:
        """The file that `save` would write."""
        return self._svg if format == "svg" else self._draw(None, format, Watch(limits))

    def save(
        self, path: Path, format: PictureFormat | None = None, **limits: Unpack[Limits]
    ) -> None:
        """Write it in `format`, or else as the extension says: svg, pdf, png, tex, dot or json."""
        path = _files.path_of(path)
        _files.write(path, self._draw(path, format, Watch(limits)))

    def __repr__(self) -> str:
        return f"<diagram of {self._question[0]!r}; save() writes it>"

    def _repr_svg_(self) -> str:
        return self._svg.decode()

    def _draw(self, path: str | None, format: PictureFormat | None, watch: Watch) -> bytes:
        model, keywords, layout = self._question
        drawing = model._compiled.draw(keywords, _native.Data.content(*layout) if layout else None)
        return watch.run(drawing.picture(path, {"format": format}), self._warn_once)

    def _warn_once(self, messages: list[str]) -> None:
        news = [message for message in messages if message not in self._warnings]
        self._warnings += news
        warn(news)


class Report:
    """One web page that works offline, as `Model.report` gives it."""

    def __init__(self, page: bytes) -> None:
        self._page = page

    def to_html(self) -> str:
        """The whole page."""
        return self._page.decode()

    def save(self, path: Path) -> None:
        """Write the page."""
        path = _files.path_of(path)
        stem, extension = os.path.splitext(path)
        if extension.lower() not in ("", ".html", ".htm"):
            raise InputError(f"the report is a web page, so call it {stem}.html, not {path}")
        _files.write(path, self._page)

    def __repr__(self) -> str:
        return f"<report page of {len(self._page):,} bytes; save() writes it>"

    def _repr_html_(self) -> str:
        # In a frame of its own, the page's style and script cannot reach the notebook.
        return (
            f'<iframe srcdoc="{html.escape(self.to_html())}" title="triadica report" '
            'sandbox="allow-scripts allow-downloads" '
            'style="width:100%;height:720px;border:0"></iframe>'
        )
