"""Measure the figures of docs/speed.md: `make bench`."""

import random
import sys
import tempfile
from pathlib import Path

from benchmarks.timing import CULMANN, ROOT, command, joint_peak, prepare, race

EXAMPLES = ROOT / "constructions" / "examples"
LAW = 'kind = "arch"\n[arch]\nspan = 72\nrise = 14\nm = 3\ndepth = 1.2\nsegments = {}\n'
CLASS = 300


def write_class(folder: Path) -> list[Path]:
    """Simulated answers to Abb. 9, a third of them with a slip."""
    from tests.support.draughtsman import Draughtsman
    from tests.support.simulated_marking import drawing_slip

    rng = random.Random(1)
    for k in range(CLASS):
        slip = None if k % 3 else drawing_slip(rng, "abb-09")
        rows = (
            f"{name},{value:.4g}\n"
            for name, value in Draughtsman(k, "abb-09", slip=slip).answers.items()
        )
        (folder / f"{k}.csv").write_text("reading,value\n" + "".join(rows))
    return sorted(folder.glob("*.csv"))


def main(folder: Path) -> None:
    prepare()
    # In a process of its own: a child's peak memory starts from that of its parent.
    command(sys.executable, "-m", "benchmarks.speed", folder, cwd=ROOT)()
    for segments in (24, 240):
        (folder / f"{segments}.toml").write_text(LAW.format(segments))

    def draw(problem: str | Path, into: str = "plates") -> object:
        return command(CULMANN, "draw", problem, "-o", folder / into)

    draw("burgdorfer", "old")()
    others = sorted(path.stem for path in EXAMPLES.glob("*.toml") if path.stem != "burgdorfer")
    peer = ROOT / "benchmarks" / "peer.py", EXAMPLES / "burgdorfer.toml", folder / "peer.svg"
    runs = {
        "floor": command(sys.executable, "-c", "import numpy, shapely, svgwrite"),
        "peer": command(sys.executable, *peer),
        "draw": draw("burgdorfer", "new"),
        "read": command(CULMANN, "read", "burgdorfer"),
        "diff": command(CULMANN, "diff", folder / "old", folder / "new"),
        "check": command(CULMANN, "check", "burgdorfer", *sorted(folder.glob("*.csv")), status=1),
        "24 segments": draw(folder / "24.toml"),
        "240 segments": draw(folder / "240.toml"),
    }
    if sys.platform == "linux":
        plates = "draw", "burgdorfer", "-o", folder / "plates"
        runs["draw, one core"] = command("taskset", "-c", "0", CULMANN, *plates)
    found = race(runs | {name: draw(name) for name in others})
    if sys.platform == "linux":
        for problem in ("burgdorfer", folder / "24.toml", folder / "240.toml"):
            mib = joint_peak(CULMANN, "draw", problem, "-o", folder / "plates")
            print(f"{Path(problem).name:32}{mib:7.0f} MiB in both processes together")
    ratios = [
        ("draw", "peer"),
        *([("draw, one core", "peer")] if "draw, one core" in found else []),
        ("draw", "floor"),
        ("read", "floor"),
        ("diff", "draw"),
        ("check", "read"),
    ]
    print()
    for work, against in [
        *ratios,
        ("240 segments", "24 segments"),
        *((name, "draw") for name in others),
    ]:
        time, memory = (a / b for a, b in zip(found[work], found[against], strict=True))
        print(f"{f'{work} / {against}':32}{time:6.2f} × the time{memory:7.2f} × the memory")


if __name__ == "__main__":
    if sys.argv[1:]:
        write_class(Path(sys.argv[1]))
    else:
        with tempfile.TemporaryDirectory() as scratch:
            main(Path(scratch))
