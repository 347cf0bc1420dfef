"""culmann's pytest plugin: the `match_plate` fixture and `--culmann-update`.

pytest loads this in every project that shares an environment with culmann. So it imports
neither `graphics` nor `constructions` until a test or an option asks for them.
"""

from __future__ import annotations

import os
import re
import zlib
from collections.abc import Callable, Generator
from functools import cache
from importlib.machinery import PathFinder
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from graphics import Plate

_WRITTEN = "culmann baseline"
_TESTS: dict[str, set[str]] = {}
"""By file, the names of all its tests, whether they are selected or not."""


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("culmann", "comparing plates with baselines")
    group.addoption(
        "--culmann-update",
        action="store_true",
        help="write the baselines that are missing or differ, instead of failing",
    )
    group.addoption(
        "--culmann-report",
        metavar="DIR",
        help="put the HTML reports of failed comparisons under DIR (default: a temporary folder)",
    )


def pytest_configure(config: pytest.Config) -> None:
    update, reports = config.getoption("culmann_update"), config.getoption("culmann_report")
    if not update and not reports:
        return
    if fault := _hidden():
        raise pytest.UsageError(fault)
    from graphics.diff import testing

    before = testing.options
    testing.options = testing.RunOptions(update, Path(reports).absolute() if reports else None)
    config.add_cleanup(lambda: setattr(testing, "options", before))
    if update:
        config.pluginmanager.register(_UpdateLog(testing.options.written))


@pytest.hookimpl(hookwrapper=True, trylast=True)
def pytest_make_collect_report() -> Generator[None, Any, None]:
    outcome = yield
    for node in () if outcome.excinfo else outcome.get_result().result:
        if isinstance(node, pytest.Item):
            file, _, test = node.nodeid.partition("::")
            _TESTS.setdefault(file, set()).add(test)


@pytest.fixture
def match_plate(request: pytest.FixtureRequest) -> Callable[..., None]:
    """match_plate(plate, baseline=None, **options) holds a plate against its baseline file.

    The baseline is baselines/MODULE/TEST.svg beside the test file, or else the path given,
    counted from the test file. The options are those of graphics.assert_plate_matches.
    """
    if fault := _hidden():
        pytest.fail(fault, pytrace=False)
    from graphics.diff import testing

    unnamed = 0

    def match(
        plate: Plate | str | bytes | os.PathLike[str],
        baseline: str | os.PathLike[str] | None = None,
        **options: Any,
    ) -> None:
        __tracebackhide__ = True
        nonlocal unnamed
        if baseline is None:
            unnamed += 1
            update = testing.options.update if options.get("update") is None else options["update"]
            baseline = _baseline(request.node, unnamed, _ending(plate), update)
        testing.assert_plate_matches(plate, request.path.parent / baseline, **options)

    return match


class _UpdateLog:
    """Lists the baselines written. They travel on the tests' reports, so xdist loses none."""

    def __init__(self, written: list[Path]) -> None:
        self.written = written
        self.listed: list[str] = []

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo[None]) -> None:
        if call.when == "teardown":
            item.user_properties += [(_WRITTEN, str(path)) for path in self.written]
            self.written.clear()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.listed += [str(path) for key, path in report.user_properties if key == _WRITTEN]

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        terminalreporter.section(f"culmann: baselines written: {len(self.listed)}")
        for path in self.listed:
            terminalreporter.line(path)


def _hidden() -> str | None:
    """Look without importing: the well-known `graphics.py` opens a window when it is imported."""
    spec = PathFinder.find_spec("graphics")
    if spec and spec.origin and not (Path(spec.origin).parent / "diff" / "testing.py").exists():
        return f"{spec.origin} hides culmann's package `graphics`. Rename it to compare plates."
    return None


def _baseline(item: pytest.Item, call: int, ending: str, update: bool) -> Path:
    """Named after the test, with a checksum if another test could claim that name.

    A file that is there keeps its name when such a test is added or removed.
    """
    folder = item.path.parent / "baselines" / item.path.stem
    file, _, full_name = item.nodeid.partition("::")
    # xdist's --dist=loadgroup adds the group to the name, and older baselines have it in theirs.
    known = _TESTS.get(file, set())
    test = full_name if full_name in known else re.sub(r"@[^]]*$", "", full_name)
    marks = item.iter_markers("xdist_group")
    groups = {str(m.args[0] if m.args else m.kwargs.get("name", "default")) for m in marks}
    grouped = (full_name, f"{test}@{'_'.join(sorted(groups))}") if groups else ()

    stem, repeat = _file_name(test), f".{call}" if call > 1 else ""
    plain, own = stem + repeat + ending, f"{stem}+{_checksum(test)}{repeat}{ending}"
    others = {_file_name(other) for other in known if other != test}
    claims = {stem, stem + repeat}
    # Listed, since `exists` ignores capitals on Windows and macOS.
    present = {path.name for path in folder.glob("*")}
    if update and claims & others:
        present.discard(plain)  # it may be the other test's, and must not be overwritten
    older = (_file_name(name) + repeat + ending for name in grouped)
    for name in (own, plain, *older):
        if name in present:
            return folder / name
    contested = {claim.lower() for claim in claims} & {other.lower() for other in others}
    return folder / (own if contested else plain)


@cache
def _file_name(test: str) -> str:
    """Safe on every file system."""
    plain = re.sub(r"\[(.*)\]$", r"-\1", test.replace("::", "."))
    safe = re.sub(r"[^\w.-]+", "_", plain, flags=re.ASCII)[:100]
    return safe if safe == plain else f"{safe}-{_checksum(test)}"


def _checksum(test: str) -> str:
    return f"{zlib.crc32(test.encode()):08x}"


def _ending(plate: object) -> str:
    if isinstance(plate, bytes):
        return ".png" if plate.startswith(b"\x89PNG") else ".svg"
    return ".png" if str(plate).lower().endswith(".png") else ".svg"
