"""Running a job: its limits, its progress, and Ctrl-C."""

import numbers
import re
import sys
import time
from collections.abc import Callable
from typing import Any, TypeVar

from . import _native
from ._errors import InputError, MemoryLimitError, TimeLimitError, warn
from ._memory import free_bytes
from ._types import Keywords, Limits

T = TypeVar("T")

MILLISECONDS_BETWEEN_LOOKS = 10
SECONDS_BEFORE_PROGRESS = 1.0
SECONDS_BETWEEN_PROGRESS = 0.2
SECONDS_FOR_TRIALS = 1.0
MOST_THREADS = 1024


def run(job: "_native.Job[T]", limits: Keywords | None = None) -> T:
    """Run a job that is a call of its own."""
    return Watch(limits or {}).run(job)


class Watch:
    """The limits of one call, which may run several jobs."""

    def __init__(self, limits: Keywords) -> None:
        for keyword in limits.keys() - Limits.__annotations__.keys():
            raise TypeError(f"got an unexpected keyword argument {keyword!r}")
        self.limits = limits
        self._threads = _threads(limits.get("threads"))
        self._time_limit = _seconds(limits.get("time_limit"))
        self._memory_limit = _size(limits.get("memory_limit"))
        self._show = _display(limits.get("progress"))
        self._started = time.monotonic()
        self._next_progress = self._started + SECONDS_BEFORE_PROGRESS
        self._resident = _native.resident_bytes()

    def run(self, job: "_native.Job[T]", warn: Callable[[list[str]], None] = warn) -> T:
        """Wait for the job. Whatever ends the wait early also stops the job."""
        job.start(self._threads)
        try:
            while not job.wait(MILLISECONDS_BETWEEN_LOOKS):
                self.look(job.status)
        except (TimeLimitError, MemoryLimitError) as error:
            job.stop()
            raise type(error)(f"{error}{self._advice(job)}") from None
        except BaseException:
            job.stop()
            raise
        finally:
            self.end_progress()
        warn(job.warnings())
        return job.result()

    def look(self, status: Callable[[], str]) -> None:
        """Raise if a limit is reached, and show the progress if that is due."""
        now = time.monotonic()
        if self._time_limit is not None and now - self._started > self._time_limit:
            raise TimeLimitError(f"reached time_limit={self._time_limit:g} while {status()}.")
        if _native.resident_bytes() - self._resident > self._room():
            limit = f'memory_limit="{self._room() / 2**20:.0f}M"'
            raise MemoryLimitError(f"reached {limit} while {status()}.")
        if now >= self._next_progress:
            self._next_progress = now + SECONDS_BETWEEN_PROGRESS
            self._show(status())

    def end_progress(self) -> None:
        """Leave no line of progress behind."""
        if isinstance(self._show, _ProgressLine):
            self._show.clear()

    def _room(self) -> int:
        # Found only now, as most calls end before the first look.
        if self._memory_limit is None:
            self._memory_limit = free_bytes() // 4 * 3
        return self._memory_limit

    def _advice(self, job: "_native.Job[Any]") -> str:
        seconds = min(SECONDS_FOR_TRIALS, self._time_limit or SECONDS_FOR_TRIALS)
        # What the job frees may stay resident, so the trials get a little on top of it.
        ceiling = min(_native.resident_bytes() + self._room() // 8, sys.maxsize)
        keywords, support = job.advice(), job.feasible_support(int(1000 * seconds), ceiling)
        advice = f" To make the job smaller, try {keywords}." if keywords else ""
        return advice + (f" With {support}, a trial finished within a second." if support else "")


class _ProgressLine:
    """One line on standard error, which is written over."""

    def __init__(self) -> None:
        self._width = 0

    def __call__(self, status: str) -> None:
        print(f"\r{status:{self._width or 1}}", end="", file=sys.stderr, flush=True)
        self._width = len(status)

    def clear(self) -> None:
        if self._width:
            print(f"\r{'':{self._width}}\r", end="", file=sys.stderr, flush=True)
        self._width = 0


def _display(progress: object) -> Callable[[str], object]:
    if callable(progress):
        return progress
    if progress is None:
        is_terminal = getattr(sys.stderr, "isatty", bool)
        progress = "ipykernel" in sys.modules or bool(is_terminal())
    if not isinstance(progress, bool):
        raise InputError(f"progress={progress!r}: expected True, False or a function")
    return _ProgressLine() if progress else lambda _: None


def _threads(count: Any) -> int | None:
    if count is None:
        return None
    if not isinstance(count, numbers.Integral) or not 1 <= int(count) <= MOST_THREADS:
        raise InputError(f"threads={count!r}: expected a whole number from 1 to {MOST_THREADS}")
    return int(count)


def _seconds(limit: Any) -> float | None:
    if limit is None:
        return None
    seconds = float(limit) if isinstance(limit, numbers.Real) else 0.0
    if isinstance(limit, str) and (found := re.fullmatch(r"(\d+\.?\d*) *([smh])", limit)):
        seconds = float(found[1]) * 60 ** "smh".index(found[2])
    if not seconds > 0:
        raise InputError(f'time_limit={limit!r}: expected seconds above zero, or such as "5m"')
    return seconds


def _size(limit: Any) -> int | None:
    if limit is None:
        return None
    found = re.fullmatch(r"(\d+\.?\d*) *([KMGT]?)(?:I?B)?", str(limit).upper())
    size = int(float(found[1]) * 1024 ** " KMGT".index(found[2] or " ")) if found else 0
    if size <= 0:
        raise InputError(f'memory_limit={limit!r}: expected bytes, or a size such as "4G"')
    return size
