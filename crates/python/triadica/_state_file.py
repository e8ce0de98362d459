"""The file that keeps an exploration, which the command or another session may share."""

import os
import sys

from . import _files
from ._errors import InputError
from ._types import Path


class StateFile:
    """It is saved only if it still holds what was last seen in it."""

    def __init__(self, path: Path) -> None:
        self.path = os.path.abspath(_files.path_of(path))
        self.seen = _files.named_content(self.path)[1] if os.path.exists(self.path) else None

    def save(self, state: bytes) -> None:
        """Raise, and leave the file as it is, if somebody else has changed it."""
        with _files.as_input_error("write", self.path):
            if state != self.seen and not self._replace(state):
                raise InputError(
                    f"another run has changed {self.path} in the meantime, so this is not saved; "
                    "go on with explore(state=...), and look at the present question"
                )
        self.seen = state

    def _replace(self, state: bytes) -> bool:
        if self.seen is None or not os.path.exists(self.path):
            try:
                with open(self.path, "xb") as file:
                    file.write(state)
            except FileExistsError:
                return False
            return True
        if sys.platform == "win32":
            return self._replace_if_seen(state)
        import fcntl

        # The command takes the same lock. Whoever held it before may have replaced the file.
        with open(self.path, "r+b") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            is_same_file = os.path.samestat(os.fstat(file.fileno()), os.stat(self.path))
            return is_same_file and self._replace_if_seen(state)

    def _replace_if_seen(self, state: bytes) -> bool:
        if _files.named_content(self.path)[1] != self.seen:
            return False
        _files.write(self.path, state)
        return True
