"""Starts the `culmann` command, with Ctrl-C in hand before anything slow is imported."""

import gc
import io
import os
import signal
import sys
from contextlib import suppress


def start() -> int:
    # We multiply no matrices, so the threads that numpy starts on import only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly all that a construction allocates stays alive, so frequent collections find nothing.
    gc.set_threshold(200_000)
    received: list[int] = []

    def stop(number: int, _frame: object) -> None:
        if not received:
            # A library that is interrupted while it loads prints a traceback of its own.
            sys.stderr = io.StringIO()
        received.append(number)
        raise KeyboardInterrupt

    # Ended by `kill` or a timeout, we remove our drafts just the same.
    stoppers = [s for s in (signal.SIGINT, signal.SIGTERM) if signal.getsignal(s) != signal.SIG_IGN]
    try:
        for stopper in stoppers:
            signal.signal(stopper, stop)
        from constructions.cli import sharing
        from constructions.cli.main import main

        sharing.allow()
        status = main()
    except BaseException:  # an interrupted import may surface as any error
        if not received:
            raise
    finally:
        gc.freeze()  # spares the last collection, on exit
        for stopper in stoppers:
            signal.signal(stopper, signal.SIG_DFL)
    if not received:
        return status
    with suppress(OSError):
        os.write(2, b"culmann: interrupted\n")
    return 128 + received[0]


if __name__ == "__main__":
    # `python -m` puts the user's folder first, where a `graphics.py` would hide our package.
    if sys.path[0] == os.getcwd():  # noqa: PTH109 (pathlib is slow to import)
        sys.path.append(sys.path.pop(0))
    sys.exit(start())
