"""A process that constructs for the server, and can be ended when a problem takes too long."""

import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from constructions.errors import ProblemError, unforeseen
from constructions.inputs.files import CONFINED
from graphics.errors import DrawingError

Result = TypeVar("Result")
_IDLE = 0.6  # seconds without a job, after which a worker collects its garbage


class OvertakenError(Exception):
    """A later job has taken the place of this one."""


class Worker:
    """It does one job at a time.

    With `patience`, only the latest job counts: those that wait are dropped, and the one in hand
    is ended once it has run for so many seconds.
    """

    def __init__(self, patience: float | None = None) -> None:
        self.patience = patience
        self._process: subprocess.Popen[bytes] | None = None
        self._turn = threading.Condition()
        self._latest = 0
        self._busy_since: float | None = None
        self._closed = False

    def run(self, job: Callable[..., Result], *arguments: object) -> Result:
        ticket, process = self._take_turn()
        assert process.stdin and process.stdout
        try:
            pickle.dump((job, arguments), process.stdin)
            process.stdin.flush()
            result: Result | ProblemError = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            _end(process)
            if self._closed or (self.patience is not None and ticket != self._latest):
                raise OvertakenError from None
            cure = "Close other programs, or make the problem smaller"
            raise ProblemError("", "", "the construction was ended by the system", cure) from None
        finally:
            with self._turn:
                self._busy_since = None
                self._turn.notify_all()
        if isinstance(result, ProblemError):
            raise result
        return result

    def close(self) -> None:
        with self._turn:
            self._closed = True
            if self._process:
                self._process.kill()
                self._process.wait()
            self._turn.notify_all()

    def _take_turn(self) -> tuple[int, subprocess.Popen[bytes]]:
        with self._turn:
            ticket = self._latest = self._latest + 1
            self._turn.notify_all()
            while True:
                if self._closed or (self.patience is not None and ticket != self._latest):
                    raise OvertakenError
                if self._busy_since is None:
                    break
                left = None
                if self.patience is not None and self._process:
                    left = self._busy_since + self.patience - time.monotonic()
                    if left <= 0:
                        self._process.kill()
                        self._process.wait()
                        left = None
                self._turn.wait(left)
            if self._process is None or self._process.poll() is not None:
                self._process = _start()
            self._busy_since = time.monotonic()
            return ticket, self._process


def _start() -> subprocess.Popen[bytes]:
    # -P keeps the user's folder off the path, where a `graphics.py` would hide our package.
    command = [sys.executable, "-P", "-c", f"import {__name__}; {__name__}.work()"]
    path = {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    # Else glibc gives back the memory of numpy's arrays, and asks for it page by page next time.
    env = {"MALLOC_TOP_PAD_": f"{2**24}", **os.environ, **path}
    pipe = subprocess.PIPE
    # In a session of its own, Ctrl-C does not reach it: the server ends it.
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, env=env, start_new_session=True)


def _end(process: subprocess.Popen[bytes]) -> None:
    with suppress(OSError), process:  # which closes its pipes, and waits
        process.kill()


def work() -> None:
    """The other end of the pipes. It returns when the server has gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(200_000)  # as the command does
    CONFINED.set(True)
    jobs, results = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr  # an installed kind may print
    with suppress(EOFError, BrokenPipeError):
        while True:
            # Left to pile up, the records of earlier plates would hold up some later edit.
            tidying = threading.Timer(_IDLE, gc.collect)
            tidying.start()
            job, arguments = pickle.load(jobs)
            tidying.cancel()
            pickle.dump(_outcome(job, arguments), results)
            results.flush()


def _outcome(job: Callable[..., Any], arguments: tuple[object, ...]) -> Any:
    try:
        return job(*arguments)
    except ProblemError as error:
        return error
    except DrawingError as error:
        return ProblemError("", "", f"{error}".rstrip("."), "Change the problem")
    except Exception as error:
        cause, _, cure = unforeseen(error).rpartition("). ")
        return ProblemError("", "", f"could not finish {cause})", cure.rstrip("."))
