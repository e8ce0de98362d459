"""The `triadica` command."""

import signal
import sys

from . import _native


def main() -> int:
    """Run the command with this process's arguments, and return its exit status."""
    # The command deals with Ctrl-C itself, unless the parent has it ignored.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return _native.command(["triadica", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
