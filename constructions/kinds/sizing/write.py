"""A sized bridge as the problem file of an arch."""

import hashlib

import tomli_w

from constructions.inputs.settings import Settings
from constructions.inputs.variation import significant
from constructions.kinds.sizing.depths import Sized

SEGMENTS = 72
_HEADING = (
    "# Written by `culmann size`: a strip 1 m wide, sized by a rule of 1924. It is no code check.\n"
    "# While this file is unchanged, `size` may replace it: {}\n"
)


def arch_text(sized: Sized, settings: Settings) -> str:
    final, needs = sized.final, sized.final.needs
    head = {key: value for key, value in settings.keys.items() if key != "drawing"}
    document = head | {
        "kind": "arch",
        "arch": {
            "span": needs.span,
            "rise": significant(final.rise, 6),
            "segments": SEGMENTS,
            "m": significant(final.axis.m, 5),
            "law": "strassner",
            "crown_depth": final.crown,
            "springing_depth": sized.springing,
            "form": {"crown_load": significant(final.crown_load, 5)},
        },
        "material": {"E": significant(needs.E, 6), "alpha": needs.alpha},
        "live": {"uniform": significant(final.live, 5)},
        "design": {"allowable": significant(final.allowable, 6), "temperature": needs.temperature},
    }
    return _sealed("\n" + tomli_w.dumps(document))


def is_untouched(content: bytes) -> bool:
    """Whether a file is as `size` wrote it, so that nobody's work is lost with it."""
    text = content.decode(errors="replace")
    return text == _sealed("".join(text.splitlines(keepends=True)[2:]))


def _sealed(body: str) -> str:
    return _HEADING.format(hashlib.sha256(body.encode()).hexdigest()[:12]) + body
