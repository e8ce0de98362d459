"""What all ways in share.

No library is imported for its own sake: whoever brings one of its frames has loaded it.
"""

import sys
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ._errors import InputError
from ._types import Keywords, is_iterable
from ._watch import Watch


@dataclass(frozen=True)
class Intake:
    """One table on its way in: what messages call it, and the keywords and limits of its call."""

    name: str
    keywords: Keywords
    watch: Watch

    def gives(self, *keywords: str) -> bool:
        """Whether the call has any of these."""
        return any(self.keywords.get(keyword) is not None for keyword in keywords)

    def fault(self, cause: str) -> InputError:
        """The error to raise."""
        return InputError(f"{self.name}: {cause}")


def is_plain_rows(source: Any) -> bool:
    """Whether it is a list of rows or the like, and no frame, array or text."""
    is_special = hasattr(source, "shape") or hasattr(source, "__arrow_c_stream__")
    is_other = isinstance(source, str | bytes | Mapping)
    return is_iterable(source) and not is_other and not is_special


def is_a(value: Any, module: str, *classes: str) -> bool:
    """As `isinstance`, for classes of a module that may not be loaded."""
    return isinstance(value, tuple(getattr(sys.modules.get(module), it, ()) for it in classes))


def found(value: Any) -> str:
    """What an error says it found."""
    advice = "; a file goes to read()" * isinstance(value, str)
    return f"a {type(value).__name__}{advice}"
