"""How much memory a call may take before the system would kill the interpreter."""

import contextlib
import os
import pathlib
import re
import sys


def free_bytes() -> int:
    """The least of what the machine and a container leave, as far as they tell."""
    bounds = [sys.maxsize]
    unknown = contextlib.suppress(OSError, ValueError, AttributeError, IndexError)
    with unknown:
        bounds.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with unknown:
        bounds.append(1024 * _number("/proc/meminfo", "MemAvailable:"))
    with unknown:
        # A container's cache of files gives way, so only its anonymous memory counts as taken.
        taken = _number("/sys/fs/cgroup/memory.stat", "anon")
        bounds.append(_number("/sys/fs/cgroup/memory.max", "") - taken)
    return min(bounds)


def _number(file: str, label: str) -> int:
    return int(re.findall(rf"^{label} *(\d+)", pathlib.Path(file).read_text(), re.MULTILINE)[0])
