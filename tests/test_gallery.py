"""The published plates are the regression baseline. `make gallery` accepts a change."""

import pytest

from gallery import build
from graphics import assert_plate_matches

PUBLISHED = sorted(build.GALLERY.glob("*/*.svg"))


@pytest.fixture(scope="module")
def drawn():
    return {path: content for path, content in build.files().items() if path.suffix == ".svg"}


def test_the_gallery_has_every_plate_and_no_other(drawn):
    assert drawn
    assert sorted(drawn) == PUBLISHED, "run `make gallery`, and remove plates no longer drawn"


@pytest.mark.parametrize("path", PUBLISHED, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_a_plate_is_drawn_as_published(drawn, path):
    assert_plate_matches(drawn[path], path)
