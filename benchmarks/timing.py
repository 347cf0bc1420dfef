"""Timing whole processes side by side."""

import compileall
import os
import platform
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

ROUNDS = 11
ROOT = Path(__file__).parents[1]
CULMANN = Path(sys.executable).with_name("culmann")


class Peak(NamedTuple):
    mib: float


class Median(NamedTuple):
    seconds: float
    mib: float


def prepare() -> None:
    """An installed package has its byte code, so give the checkout the same."""
    for package in ("culmann", "graphics", "constructions"):
        compileall.compile_dir(ROOT / package, quiet=1)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")


def command(*words: str | Path, cwd: Path | None = None, status: int = 0) -> Callable[[], Peak]:
    def run() -> Peak:
        process = subprocess.Popen(
            words, cwd=cwd, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
        _, ended, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(ended)
        if process.returncode != status:
            raise subprocess.CalledProcessError(process.returncode, words)
        return Peak(usage.ru_maxrss / 1024 ** (2 if sys.platform == "darwin" else 1))

    return run


def joint_peak(*words: str | Path) -> float:
    """MiB of a process and its children together, sampled; the kernel only keeps the largest."""

    def kib(process: int | str, field: str) -> int:
        rollup = Path(f"/proc/{process}/smaps_rollup").read_text()
        return sum(int(line.split()[1]) for line in rollup.splitlines() if line.startswith(field))

    parent = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak = 0
    while parent.poll() is None:
        with suppress(OSError):  # a process has just ended
            children = Path(f"/proc/{parent.pid}/task/{parent.pid}/children").read_text().split()
            peak = max(peak, kib(parent.pid, "Rss") + sum(kib(c, "Private_") for c in children))
        time.sleep(0.002)
    return peak / 1024


def race(runs: dict[str, Callable[[], object]], rounds: int = ROUNDS) -> dict[str, Median]:
    """The runs take turns, so that a busy spell slows all alike. The first round only warms up."""
    seconds: dict[str, list[float]] = {name: [] for name in runs}
    peaks = dict.fromkeys(runs, 0.0)
    for _ in range(rounds + 1):
        for name, run in runs.items():
            start = time.perf_counter()
            result = run()
            seconds[name].append(time.perf_counter() - start)
            peaks[name] = result.mib if isinstance(result, Peak) else 0.0
    medians = {name: Median(statistics.median(seconds[name][1:]), peaks[name]) for name in runs}
    first = next(iter(medians.values())).seconds
    for name, (median, mib) in medians.items():
        spread = f"({min(seconds[name][1:]):.3f} to {max(seconds[name][1:]):.3f})"
        memory = f"{mib:6.0f} MiB" if mib else ""
        print(f"{name:32}{median:7.3f} s {median / first:6.0%}   {spread}{memory}", flush=True)
    return medians
