"""The command as a process of its own, tuned for a short life."""

import gc
import os

from constructions.cli.main import main


def run() -> int:
    # We multiply no matrices, so the threads that numpy starts on import only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly all that a construction allocates stays alive, so frequent collections find nothing.
    gc.set_threshold(200_000)
    try:
        return main()
    finally:
        gc.freeze()  # nor does the last one, on exit
