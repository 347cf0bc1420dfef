"""A mistake that is known to happen, stated so that a replay can make it."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from graphics import Text


class Slip(NamedTuple):
    """Add one to `record.constructs`. `words` completes the sentence "That is what one gets …"."""

    words: Text
    substitutes: Mapping[Any, Any]
