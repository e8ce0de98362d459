"""Reading and replacing files."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator

from ._errors import FileError, InputError, MissingFileError
from ._types import Path


def path_of(path: Path) -> str:
    """The path as text, with a leading `~` written out."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"expected the path of a file, found a {type(path).__name__}")
    text = os.path.expanduser(os.fsdecode(path))
    with contextlib.suppress(UnicodeEncodeError):
        if b"\0" not in os.fsencode(text):
            return text
    raise InputError(f"{text!r} cannot be the path of a file")


@contextlib.contextmanager
def as_input_error(verb: str, path: str) -> Iterator[None]:
    """Word the system's refusals as the package's own."""
    try:
        yield
    except OSError as error:
        # Our own errors pass, and some of those are `OSError`s with no number.
        if error.errno is None:
            raise
        kind = MissingFileError if isinstance(error, FileNotFoundError) else FileError
        raise kind(f"cannot {verb} {path}: {error.strerror}") from None


@contextlib.contextmanager
def replacing(path: str) -> Iterator[str]:
    """Yield the path of a draft, which takes the file's place in one step if all goes well."""
    with as_input_error("write", path):
        if os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path):
            yield path  # a device or a pipe
            return
        target = os.path.realpath(path)
        draft = os.path.join(os.path.dirname(target), f".triadica-{secrets.token_hex(6)}.tmp")
        try:
            with open(draft, "xb") as file:
                yield draft
                os.fsync(file.fileno())
            if os.path.isfile(target):
                shutil.copymode(target, draft)
            os.replace(draft, target)
        finally:
            with contextlib.suppress(FileNotFoundError):
                os.remove(draft)


def write(path: str, content: bytes) -> None:
    """Replace the file in one step."""
    with replacing(path) as draft, open(draft, "wb") as file:
        file.write(content)


def named_content(path: Path) -> tuple[str, bytes]:
    """The path as text, and the file's bytes."""
    path = path_of(path)
    with as_input_error("read", path), open(path, "rb") as file:
        return path.encode(errors="replace").decode(), file.read()
