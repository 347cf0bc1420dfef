"""Every difference between two SVG files that is not known to be harmless.

This alone decides that two files show the same. It never passes a difference because it cannot
draw it: each thing that it passes is one that it has a reason for.
"""

import math
import re
import zlib
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from graphics.diff import sameness, styles
from graphics.diff.contours import SIZES
from graphics.diff.css import Rule
from graphics.diff.figure import FigureFile
from graphics.diff.painting import GROUPS, Painted, painted_sheet
from graphics.diff.reducing import ORDER, Caution, NotFollowedError, Reduction, Source
from graphics.diff.results import Change, Kind
from graphics.diff.svg_file import SvgPage, strict_length

_MOST_LETTERS, _MOST_CANDIDATES, _MOST_CROSSINGS = 120, 20, 200_000
_LEAST_UNSIZED_MM = 210
_UNDEFINED_ENTITY = re.compile(rb"&(?!amp;|lt;|gt;|quot;|apos;)\w+;")


def strict_changes(old: FigureFile, new: FigureFile, tolerance: float) -> list[Change]:
    assert old.svg and new.svg
    sources = Source(old.svg), Source(new.svg)
    try:
        caution = max(source.caution for source in sources)
        before, after = (Reduction(source, caution) for source in sources)
    except NotFollowedError:
        before, after = (Reduction(source, Caution.LITERAL) for source in sources)
    page = old.svg.page
    if not any(strict_length(old.svg.root.get(side, "")) for side in ("width", "height")):
        # It fills whatever holds it, and its units may be of any size.
        tolerance *= min(1, max(page.width, page.height) / _LEAST_UNSIZED_MM)
    was, now = painted_sheet(before, page), painted_sheet(after, new.svg.page)
    comparer = _Comparer(page, tolerance, plates=old.svg.is_plate and new.svg.is_plate)
    changes = [*_rule_changes(before.rules, after.rules), *comparer.changes(was, now)]
    for key in before.links.keys() & after.links.keys():
        was.links, now.links = before.links, after.links
        changes += comparer.changes(was.follow(key), now.follow(key))
    if old.svg.root.tag != new.svg.root.tag:
        changes.append(Change("edited", "namespace", old=old.svg.root.tag, new=new.svg.root.tag))
    views = [source.svg.page.view for source in sources]
    alike = all(math.isclose(views[0][k], views[1][k], rel_tol=1e-4) for k in (2, 3))
    if not (changes or alike) and any(source.uses_view for source in sources):
        spelled = (" ".join(f"{number:g}" for number in view) for view in views)
        changes.append(_edit(was, now, *_told("viewBox", *spelled)))
    texts = [f.content.replace(b"\0", b"").replace(b"\r\n", b"\n").strip() for f in (old, new)]
    # The parser drops an entity that a DTD would define, and a script can read even a comment.
    entities = any(b"<!DOCTYPE" in text and _UNDEFINED_ENTITY.search(text) for text in texts)
    if not changes and texts[0] != texts[1] and (entities or any(s.scripted for s in sources)):
        told = _told("", *(text.decode(errors="replace") for text in texts))
        name = "a file with entities" if entities else "a file that may run a script"
        changes.append(Change("edited", name, old=told[0], new=told[1]))
    return list(dict.fromkeys(changes))


class _Comparer:
    def __init__(self, page: SvgPage, tolerance: float, *, plates: bool) -> None:
        self.page, self.tolerance, self.plates = page, tolerance, plates
        self._known: dict[Hashable, list[Change]] = {}

    def changes(self, old: Painted, new: Painted) -> list[Change]:
        key = old.key, new.key, old.measured, new.measured, old.plain, new.plain, old.name, new.name
        if old.key == new.key:
            return []
        if key not in self._known:
            self._known[key] = list(self._changes(old, new))
        return self._known[key]

    def _changes(self, old: Painted, new: Painted) -> Iterator[Change]:
        plain = old.plain and new.plain
        if old.plain != new.plain:
            # What makes the one less plain is told below. Read the contents of both alike.
            old, new = (replace(side, plain=False) for side in (old, new))
        # A plain <use> is as good as a group, and one plain shape as another.
        tags = [side.tag if plain else side.element.tag for side in (old, new)]
        if tags[0] != tags[1] and not (old.is_bare and new.is_bare):
            first, second = (f"<{name.rpartition('}')[2]}>" for name in tags)
            yield _edit(old, new, first, second)
            return
        move, settled = sameness.move(old, new, self.page, self.tolerance)
        if move is not None:
            known = math.isfinite(move)
            words = _told("transform", _matrix(old), _matrix(new))
            change = _edit(old, new, *words, kind="moved")
            yield change._replace(old=None, new=None, mm=move) if known else change
        if pens := sameness.pen_differences(old, new):
            yield _edit(old, new, *pens, kind="restyled")
        keys = sorted(_differing(old.attributes, new.attributes) - settled)
        if old.tag != new.tag and old.course and new.course and not settled:
            yield _edit(old, new, *_told("", _shape(old), _shape(new)))
            keys = [key for key in keys if key not in (*SIZES[old.tag], *SIZES[new.tag])]
        for key in [key for key in keys if key != ORDER] or keys:
            was, now = old.attributes.get(key), new.attributes.get(key)
            if not (key == "href" and was and now and sameness.same_image(was, now)):
                was, now = _abridged(was), _abridged(now)
                name = key.removeprefix("style ")
                kind: Kind = "restyled" if name in styles.DEFAULTS else "edited"
                word = key.rpartition("}")[2] if name == key else f"CSS {name}"
                yield _edit(old, new, *_told(word, was, now), kind=kind)
        if old.element.words != new.element.words:
            was, now = ("".join(side.element.node.itertext()) for side in (old, new))
            yield _edit(old, new, *_told("", was, now), kind="relabelled")
        for key in sorted(old.links.keys() | new.links.keys()):
            if key in old.links and key in new.links:
                targets = old.follow(key), new.follow(key)
                if not (self.plates and sameness.same_gaps(*targets, self.tolerance)):
                    yield from self.changes(*targets)
            elif not keys:
                yield _edit(old, new, *_told(key, *(_target(side, key) for side in (old, new))))
        found = list(self._content_changes(old.contents, new.contents, plain=plain))
        if found and len(old.contents) != len(new.contents):
            before, after = ([q for p in side.contents for q in p.pieces()] for side in (old, new))
            if len(before) == len(after) and not any(
                self._content_changes(before, after, plain=plain)
            ):
                return
        yield from found

    def _content_changes(
        self, old: Sequence[Painted], new: Sequence[Painted], *, plain: bool
    ) -> Iterator[Change]:
        partners = self._partners(old, new)
        spare = [
            [
                p
                for index, p in enumerate(side)
                if index not in taken and p.plain and p.tag in GROUPS
            ]
            for side, taken in ((old, set(partners)), (new, set(partners.values())))
        ]
        if any(spare) and len(partners) < min(len(old), len(new)):
            # Tell a group that was put round some elements as that, and look into it.
            for group in spare[0]:
                yield _edit(group, group, _shape(group), None, kind="removed")
            for group in spare[1]:
                yield _edit(group, group, None, _shape(group), kind="added")
            old, new = (
                [q for p in side for q in (p.contents if p in groups else [p])]
                for side, groups in zip((old, new), map(set, spare), strict=True)
            )
            yield from self._content_changes(old, new, plain=plain)
            return
        for index, was in enumerate(old):
            if index in partners:
                yield from self.changes(was, new[partners[index]])
            else:
                yield _edit(was, was, _wording(was), None, kind="removed")
        for index in sorted(set(range(len(new))) - set(partners.values())):
            yield _edit(new[index], new[index], None, _wording(new[index]), kind="added")
        order = [partners[index] for index in sorted(partners)]
        for count, (raised, passed) in enumerate(_crossings(order)):
            above, below = new[raised], new[passed]
            if count > _MOST_CROSSINGS or not (plain and sameness.commute(above, below)):
                told = f"before {below.name}", f"after {below.name}"
                yield _edit(above, above, *told, kind="reordered")
                return

    def _same(self, old: Painted, new: Painted) -> bool:
        return old.key == new.key or not (
            sameness.out_of_reach(old, new, self.tolerance) or self.changes(old, new)
        )

    def _partners(self, old: Sequence[Painted], new: Sequence[Painted]) -> dict[int, int]:
        """For the index of an old element, that of the new one to hold it against."""
        partners: dict[int, int] = {}
        for step, start in ((1, (0, 0)), (-1, (len(old) - 1, len(new) - 1))):
            a, b = start
            while len(partners) < min(len(old), len(new)) and self._same(old[a], new[b]):
                partners[a] = b
                a, b = a + step, b + step

        def pair(key: Callable[[Painted], Hashable], *, if_same: bool = False) -> None:
            waiting: dict[Hashable, deque[int]] = defaultdict(deque)
            for b in sorted(set(range(len(new))) - set(partners.values())):
                waiting[key(new[b])].append(b)
            for a in sorted(set(range(len(old))) - partners.keys()):
                queue = waiting[key(old[a])]
                for b, _ in zip(queue, range(_MOST_CANDIDATES), strict=False):
                    if not if_same or self._same(old[a], new[b]):
                        partners[a] = b
                        queue.remove(b)
                        break

        pair(lambda painted: painted.key)
        pair(lambda painted: (painted.owner, painted.tag), if_same=True)
        pair(lambda p: (p.owner, *(round(edge, 1) for edge in p.box)) if p.box else p)
        pair(lambda painted: (painted.name, painted.tag))
        pair(lambda painted: painted.tag)
        pair(lambda painted: "shape" if painted.tag in SIZES else painted.tag)
        return partners


def _crossings(order: Sequence[int]) -> Iterator[tuple[int, int]]:
    """The pairs that are out of order, as an insertion sort meets them."""
    seen: list[int] = []
    for index in order:
        place = len(seen)
        while place and seen[place - 1] > index:
            place -= 1
            yield seen[place], index
        seen.insert(place, index)


def _rule_changes(old: Sequence[Rule], new: Sequence[Rule]) -> Iterator[Change]:
    def spelled(rules: Sequence[Rule]) -> str:
        told = [f"{r.name}: {r.value}" if r.name else r.value for r in rules]
        return "; ".join(filter(None, told)) or ("a rule" if rules else "")

    for verb, a, b, c, d in SequenceMatcher(None, old, new).get_opcodes():
        if verb != "equal":
            was, now = (
                " ".join(side[0].selectors) if side else "" for side in (old[a:b], new[c:d])
            )
            which = " → ".join(dict.fromkeys(filter(None, (was, now))))
            told = _told("", spelled(old[a:b]) or None, spelled(new[c:d]) or None)
            name = f"style rule {which}" if which else "style sheet"
            yield Change("edited", name, old=told[0], new=told[1])


def _differing(old: Mapping[str, str], new: Mapping[str, str]) -> set[str]:
    return {key for key in {*old, *new} if old.get(key) != new.get(key)}


def _edit(
    old: Painted, new: Painted, was: str | None, now: str | None, kind: Kind = "edited"
) -> Change:
    step = int(new.step) if re.fullmatch("[0-9]{1,9}", new.step) else 0
    return Change(kind, new.name, step, new.part, was, now, box=new.box or old.box)


def _told(key: str, old: str | None, new: str | None) -> tuple[str, str]:
    """Of long values, only the place where they part."""
    start = 0
    if old and new and max(len(old), len(new)) > _MOST_LETTERS:
        parting = (k for k, (a, b) in enumerate(zip(old, new, strict=False)) if a != b)
        start = max(0, next(parting, min(len(old), len(new))) - 20)

    def told(value: str | None) -> str:
        if value is None:
            return f"no {key}" if key else "nothing"
        end = start + _MOST_LETTERS
        shown = ("…" if start else "") + value[start:end] + ("…" if value[end:] else "")
        return f"{key} {shown}" if key else shown

    return told(old), told(new)


def _abridged(value: str | None) -> str | None:
    """The letters of an embedded file say nothing to a reader."""
    if value and (embedded := re.match(r"data:([-+/\w]+);base64,", value)):
        return f"an embedded {embedded[1]} (checksum {zlib.crc32(value.encode()):08x})"
    return value


def _matrix(painted: Painted) -> str:
    return " ".join(f"{z.real:.9g} {z.imag:.9g}" for z in painted.matrix)


def _target(painted: Painted, key: str) -> str | None:
    return painted.links[key].title if key in painted.links else None


def _shape(painted: Painted) -> str:
    given = (f'{key}="{value}"' for key, value in painted.attributes.items())
    return f"<{' '.join([painted.tag, *given])}>"


def _wording(painted: Painted) -> str | None:
    return "".join(painted.element.node.itertext()) if painted.tag == "text" else None
