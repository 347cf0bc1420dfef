"""Finding the reading that someone means, however they write its name."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

_SPELT_OUT = str.maketrans(
    {"′": "p", "'": "p", "’": "p", "ψ": "psi", "φ": "phi", "θ": "theta", "σ": "s", "τ": "t"}
)


class Names:
    """`Jy`, `J_y` and ` jy ` are one name, and so are `w2p.3`, `w₂′ 3` and `w'_2[3]`."""

    def __init__(self, known: Collection[str]) -> None:
        self.known = known
        self._indexes: list[dict[str, list[str]]] = [{}, {}]
        for name in known:
            for index, key in zip(self._indexes, _keys(name), strict=True):
                index.setdefault(key, []).append(name)

    def find(self, written: str) -> str | None:
        """None if no reading goes by that name, or more than one."""
        if written in self.known:
            return written
        for index, key in zip(self._indexes, _keys(written), strict=True):
            if len(index.get(key, ())) == 1:
                return index[key][0]
        return None

    def suggest(self, written: str) -> list[str]:
        from difflib import get_close_matches

        index = self._indexes[0]
        key = _keys(written)[0]
        longer = [
            names[0]
            for known, names in index.items()
            if re.fullmatch(rf"{re.escape(key)}\.[a-z]+", known)
        ]
        close = [index[known][0] for known in get_close_matches(key, index, 3, 0.5)]
        return (self._indexes[1].get(_keys(written)[1]) or longer or close)[:3]


@lru_cache(maxsize=4096)
def _keys(name: str) -> tuple[str, str]:
    """The name as its words and numbers between dots, and with nothing between them."""
    text = unicodedata.normalize("NFKC", name[:100]).casefold().translate(_SPELT_OUT)
    text = re.sub(r"^([a-z])p_?\{?(\d)", r"\1\2p", text.strip(" $"))  # the prime may come first
    pieces = re.findall(r"[^\W\d_]+|\d+", text)
    return ".".join(pieces), "".join(pieces)
