import gc
from collections import Counter

import pytest

from constructions import construct, load
from constructions.cli.main import main
from tests.browser import chromium

gc.set_threshold(200_000)  # as the command does


def pytest_addoption(parser):
    parser.addoption("--all-cases", action="store_true", help="run every case of a sampled test")


def pytest_collection_modifyitems(config, items):
    """A test marked `sampled(n)` runs one of each n cases, at a place that moves on each time."""
    counts, kept, left = Counter(), [], []
    for item in items:
        mark = item.get_closest_marker("sampled")
        n = mark.args[0] if mark and not config.getoption("all_cases") else 1
        group, place = divmod(counts[test := item.nodeid.partition("[")[0]], n)
        counts[test] += 1
        (kept if place == group % n else left).append(item)
    config.hook.pytest_deselected(items=left)
    items[:] = kept


@pytest.fixture(scope="session")
def example():
    return construct(load("burgdorfer"))


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def culmann(capsys):
    """Run the command in this process. Gives its status, output and messages."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as exit_:
            status = exit_.code
        return status, *capsys.readouterr()

    return run


@pytest.fixture(autouse=True)
def spare_the_collector():
    """The tests keep millions of nodes in caches, which each full collection would walk again."""
    gc.freeze()
