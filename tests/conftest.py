import gc

import pytest

from constructions import construct, load
from constructions.cli.main import main
from tests.browser import chromium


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
