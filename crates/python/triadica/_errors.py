"""What the package raises, and warns with."""

import inspect
import warnings
from collections.abc import Iterable


class InputError(ValueError):
    """Bad input. The text names the place and the cause."""


class FileError(InputError, OSError):
    """A file could not be read or written."""


class MissingFileError(FileError, FileNotFoundError):
    """A file or its folder does not exist."""


class InputWarning(UserWarning):
    """Something was guessed, left out, or falls short."""


class TimeLimitError(TimeoutError):
    """A call reached its `time_limit`. The text says how to make the job smaller."""


class MemoryLimitError(MemoryError):
    """A call reached its `memory_limit`. The text says how to make the job smaller."""


def warn(messages: Iterable[str]) -> None:
    """Warn at the user's own line, however deep in the package this is called."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(message, InputWarning, stacklevel=level)
