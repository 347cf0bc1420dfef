"""An SVG without what is known not to show: metadata, unused definitions, the names of ids.

How much that is depends on what could be looking, such as a style sheet or a script.
"""

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from enum import IntEnum
from xml.etree.ElementTree import Element as Node

from graphics.diff import css, styles, vocabulary
from graphics.diff.contours import SIZES
from graphics.diff.css import Rule
from graphics.diff.svg_file import (
    GEOMETRY,
    LOCAL_URL,
    SVG,
    XLINK_HREF,
    Svg,
    strict_numbers,
)

ORDER = "order of style"
_ID_SELECTOR = re.compile(r"""("[^"]*"|'[^']*')|#([a-zA-Z_][-\w]*+)(?![^\x00-\x7f])""")
_SHARE = re.compile(r"%|[0-9](?i:[sld]?v|cq)")
_OF_ROOT = re.compile(r"(?i)(?<![\w+/])[0-9.]+r(em|ex|ch|lh|cap|ic)\b")
_NOT_INHERITED = (*GEOMETRY, "viewBox", "clip-path", "mask", "filter", "opacity")
_UNHEEDED = ("-inkscape-", "enable-background")
_IN_ANY_ORDER = vocabulary.PRESENTATION | vocabulary.INDEPENDENT
_AS_ATTRIBUTE = vocabulary.PRESENTATION | {"overflow"}
_NOT_OF_SHAPES = ("overflow", "stop-color", "stop-opacity")
_WITHOUT_PEN = ("clipPath", "linearGradient", "radialGradient")


class Caution(IntEnum):
    PLAIN = 0
    """Each element says itself how it looks, or simple rules say it that can be written into it."""
    STYLED = 1
    """A style sheet chooses by ancestry, so groups, tags and classes count."""
    LITERAL = 2
    """Something may depend on any element or attribute."""


@dataclass(eq=False)
class Reduced:
    """`links` are what the attributes refer to. Elements of one `digest` are alike throughout."""

    node: Node
    tag: str
    title: str
    attributes: dict[str, str]
    links: dict[str, "Reduced"] = field(default_factory=dict)
    children: list["Reduced"] = field(default_factory=list)
    words: tuple[str, ...] = ()
    digest: bytes = b""


class NotFollowedError(Exception):
    """The file has a reference or a style that we cannot follow, and must be taken literally."""


class Source:
    """A file, with its style sheets and the least `caution` that it needs."""

    def __init__(self, svg: Svg) -> None:
        self.svg = svg
        # A fragment cut from a web page has no namespace at all.
        namespace = SVG if svg.root.tag.startswith(SVG) else ""
        self.tags = {node: _tag(node, namespace) for node in svg.root.iter()}
        self.rules = [Rule((), value=f"<?{text}?>") for text in svg.instructions]
        for node, name in self.tags.items():
            if name in ("style", vocabulary.XHTML + "style"):
                self.rules += _sheet(node)
        used = {
            name
            for name in self.tags.values()
            if not name.startswith("{") or name.startswith(vocabulary.ACTIVE_NAMESPACES)
        }
        handlers = any(key.startswith("on") for node in self.tags for key in node.attrib)
        programs = any("text/css" not in text for text in svg.instructions)
        self.scripted = handlers or programs or not used <= vocabulary.UNSCRIPTED_TAGS
        self.worded = bool(used & vocabulary.WORDED)
        values = [value for node in self.tags for value in node.attrib.values()]
        values += [rule.value for rule in self.rules]
        inner = set(list(self.tags.values())[1:])
        self.uses_view = bool(inner & vocabulary.SIZED_BY_VIEW) or any(
            _SHARE.search(value) for value in values
        )
        static = used <= vocabulary.STATIC_TAGS and not handlers
        if not (static and all(rule.goes_by_ancestry for rule in self.rules)):
            self.caution = Caution.LITERAL
        elif all(map(_can_be_written_in, self.rules)) and not any(map(_OF_ROOT.search, values)):
            self.caution = Caution.PLAIN
        else:
            self.caution = Caution.STYLED


class Reduction:
    """`root` is the drawing; `rules` are those that were not worked into it, with their `links`."""

    def __init__(self, source: Source, caution: Caution) -> None:
        self._source, self.caution = source, caution
        self._parents = {child: node for node in source.tags for child in node}
        self._titles = dict(_titles(source.tags))
        self._done: dict[tuple[Node, bool], Reduced] = {}
        self._aliases: dict[str, str] = {}
        self._selected = " ".join({s for rule in source.rules for s in rule.selectors})
        said = [rule.name for rule in source.rules]
        said += [word for node in source.tags for item in node.items() for word in item]
        self._spaces_collapse = not re.search(r"(?i)\}space|white-space", " ".join(said))
        self._written_in: dict[str, list[tuple[int, str, str]]] = defaultdict(list)
        self._idle: set[tuple[str, str]] = set()
        self.links: dict[str, Reduced] = {}
        self.rules = source.rules
        if caution is Caution.PLAIN:
            for place, (selectors, name, value) in enumerate(source.rules):
                for selector in selectors[0].split(",") if name else ():
                    self._written_in[selector].append((place, name, value))
            self._idle = _idle_declarations(source)
            self.rules = []
        elif caution is Caution.STYLED:
            aliased = [tuple(map(self._aliased, rule.selectors)) for rule in source.rules]
            self.rules = [
                Rule(selectors, name, self._linked("rule", _spelled(name, value), self.links))
                for selectors, (_, name, value) in zip(aliased, source.rules, strict=True)
            ]
        self.root = self._reduced(source.svg.root, worded=False)

    def _reduced(self, node: Node, *, worded: bool) -> Reduced:
        if (node, worded) in self._done:
            return self._done[node, worded]
        name = self._source.tags[node]
        element = self._done[node, worded] = Reduced(node, name, self._titles[node], node.attrib)
        if self.caution is not Caution.LITERAL:
            element.attributes = {
                key: self._addressed(element, value)
                if key == "href"
                else self._linked(key, value, element.links)
                for key, value in self._attributes(node).items()
            }
        worded = worded or name in vocabulary.WORDED
        keep_all = worded or name == "switch" or self.caution is Caution.LITERAL
        element.children = [
            self._reduced(child, worded=worded)
            for child in node
            if keep_all or _is_drawn(self._source.tags[child])
        ]
        if worded and not name.endswith("style"):
            element.words = self._words(node, name)
        elif self.caution is Caution.LITERAL and not len(node) and not name.endswith("style"):
            element.words = (node.text or "",)
        return _sealed(element)

    def _words(self, node: Node, name: str) -> tuple[str, ...]:
        """The text before, between and after the children."""
        words = [node.text or "", *(child.tail or "" for child in node)]
        if name == "text" and self._spaces_collapse and self.caution is not Caution.LITERAL:
            words = [re.sub(r"[ \t\n]+", " ", piece) for piece in words]
            words[0] = words[0].lstrip(" ")
            words[-1] = words[-1].rstrip(" ")
        return tuple(words)

    def _attributes(self, node: Node) -> dict[str, str]:
        """With the declarations of `style` among them, each as `style NAME` where that matters."""
        is_svg = "{" not in self._source.tags[node]
        found = {
            key: _spelled(key, value) if is_svg else value
            for key, value in node.items()
            if key != "style" and self._shows(key) and (key, value) not in self._idle
        }
        if XLINK_HREF in found:
            found.setdefault("href", found.pop(XLINK_HREF))
        if alias := self._aliases.get(node.get("id", "")):
            found["id"] = alias
        plain = self.caution is Caution.PLAIN
        if plain and not (node.get("href") or node.get(XLINK_HREF) or "").startswith("#"):
            for key in vocabulary.ZERO_UNLESS_GIVEN.get(self._source.tags[node], ()):
                found.setdefault(key, "0")
        own = [
            (name, value)
            for name, value in (*self._from_rules(node), *_declarations(node))
            if not name.startswith(_UNHEEDED) and (name, value) not in self._idle
        ]
        free = all(name in _IN_ANY_ORDER and "!" not in value for name, value in own)
        if not free:
            found[ORDER] = " ".join(name for name, _ in own)
        for name, value in own:
            merge = free and plain and is_svg and name in _AS_ATTRIBUTE
            key = name if merge else f"style {name}"
            # A browser falls back on the earlier value if it does not know the later.
            overrides = key not in found or (free and styles.understood(name, value) is not None)
            found[key] = ("" if overrides else found[key] + "; ") + _spelled(name, value)
        if self._source.tags[node] in SIZES:
            return {key: value for key, value in found.items() if key not in _NOT_OF_SHAPES}
        return found

    def _from_rules(self, node: Node) -> Iterator[tuple[str, str]]:
        """The weakest first."""
        if self._written_in:
            classes = [f".{name}" for name in re.split("[ \t\r\n]+", node.get("class", ""))]
            form = node.tag.rpartition("}")[2]
            for selectors in (["*"], [form], classes, [f"#{node.get('id', '')}"]):
                found = {rule for s in selectors for rule in self._written_in.get(s, ())}
                yield from ((name, value) for _, name, value in sorted(found))

    def _shows(self, key: str) -> bool:
        if key.startswith(("data-", "aria-")):
            return f"[{key}" in self._selected
        if key in ("lang", vocabulary.XML + "lang", vocabulary.XML + "space"):
            return self._source.worded
        if key.startswith("{"):
            return key == XLINK_HREF or key.startswith(vocabulary.XML)
        if key == "class":
            return self.caution is Caution.STYLED
        return key not in vocabulary.UNSEEN_ATTRIBUTES

    def _aliased(self, selector: str) -> str:
        def alias(found: re.Match[str]) -> str:
            return found[1] or self._aliases.setdefault(found[2], f"#id{len(self._aliases) + 1}")

        aliased = _ID_SELECTOR.sub(alias, selector)
        if "#" in _ID_SELECTOR.sub("", selector):
            raise NotFollowedError
        return aliased

    def _addressed(self, element: Reduced, address: str) -> str:
        if element.tag == "a":
            return address
        if re.match(r"data:image/[a-z]+;base64,", address):
            return re.sub(r"[ \t\r\n]", "", address)
        if address.startswith("#"):
            copied = element.tag == "use" and self.caution is Caution.PLAIN
            return self._link("href", address[1:], element.links, copied=copied)
        if "#" in address and not address.startswith("data:"):
            raise NotFollowedError  # It may name this very file.
        return address

    def _linked(self, key: str, value: str, links: dict[str, Reduced]) -> str:
        lower = value.lower()
        if "\\" in value or ("inherit" in lower and key.removeprefix("style ") in _NOT_INHERITED):
            raise NotFollowedError
        if "(" not in value:
            return value
        if not set(re.findall(r"(?<![-\w])([-\w]+)\(", lower)) <= vocabulary.FUNCTIONS:
            raise NotFollowedError
        if re.search(r"""url\(\s*+['"]?+(?!data:)[^)]*#""", LOCAL_URL.sub("", value).lower()):
            raise NotFollowedError
        return LOCAL_URL.sub(lambda url: f"url({self._link(key, url[2], links)})", value)

    def _link(self, key: str, name: str, links: dict[str, Reduced], *, copied: bool = False) -> str:
        """Follow a reference. Only what `<use>` copies is free of the groups that it stands in."""
        if re.search(r"[%\s(]", name):
            raise NotFollowedError
        node = self._source.svg.ids.get(name)
        if node is None:
            return "#nothing"
        target = self._reduced(node, worded=False)
        if not copied and (around := self._surroundings(node)):
            attributes = target.attributes | {"within": around}
            target = _sealed(replace(target, attributes=attributes))
        links[f"{key} {len(links)}" if key in links else key] = target
        return "#"

    def _surroundings(self, node: Node) -> str:
        unused = {*_NOT_INHERITED, *(styles.PEN if self._source.tags[node] in _WITHOUT_PEN else ())}
        found = []
        while node in self._parents:
            node = self._parents[node]
            name, attributes = self._source.tags[node], self._attributes(node)
            given = [f"{k}={v!r}" for k, v in sorted(attributes.items()) if k not in unused]
            if given or name not in ("svg", "g", "defs") or self.caution is Caution.STYLED:
                found.append(f"<{' '.join([name, *given])}>")
        if "url(" in "".join(found).lower():
            raise NotFollowedError
        return "".join(reversed(found))


def _tag(node: Node, namespace: str) -> str:
    if node.tag.startswith("{"):
        return node.tag.removeprefix(namespace)
    return "{}" + node.tag if namespace else node.tag


def _is_drawn(name: str) -> bool:
    return name not in vocabulary.NOT_DRAWN and not name.startswith("{")


def _sheet(node: Node) -> list[Rule]:
    text = "".join([node.text or "", *(child.tail or "" for child in node)])
    given = {key: value for key, value in node.items() if key != "id"}
    try:
        found = css.rules(text)
    except ValueError:
        found = [Rule((), value=text)]
    if given in ({}, {"type": "text/css"}) and all(rule.selectors for rule in found):
        return found
    start = " ".join(["style", *(f'{key}="{value}"' for key, value in sorted(given.items()))])
    return [Rule((), value=f"<{start}>"), *found, Rule((), value="</style>")]


def _declarations(node: Node) -> list[tuple[str, str]]:
    try:
        return css.declarations(node.get("style", ""))
    except ValueError:
        raise NotFollowedError from None


def _can_be_written_in(rule: Rule) -> bool:
    """Such as matplotlib's `* {stroke-linejoin: round}`, or Illustrator's `.st0 {fill: red}`."""
    known = rule.name in _IN_ANY_ORDER and "!" not in rule.value
    return rule.is_simple and (known or not rule.name)


def _idle_declarations(source: Source) -> set[tuple[str, str]]:
    """The initial values that have nothing to overrule. HTML has styles of its own."""
    if "foreignObject" in source.tags.values():
        return set()
    said = {(rule.name, rule.value) for rule in source.rules}
    said.update(*((*node.items(), *_declarations(node)) for node in source.tags))
    initial = set(vocabulary.INITIAL.items())
    others = {name for name, _ in said - initial}
    if any(name == "all" or name.startswith("-webkit-") for name in others):
        return set()

    def related(one: str, other: str) -> bool:
        # A shorthand, such as `font`, begins the names of the properties that it sets.
        return f"{one}-".startswith(f"{other}-") or other.startswith(f"{one}-")

    return {pair for pair in initial & said if not any(related(pair[0], o) for o in others)}


def _spelled(key: str, text: str) -> str:
    value = styles.understood(key, text)
    if value is None and key in vocabulary.NUMERIC_ATTRIBUTES:
        value = strict_numbers(text)
    if isinstance(value, tuple):
        return " ".join(repr(number + 0.0).removesuffix(".0") for number in value)
    return value or text


def _titles(tags: dict[Node, str]) -> Iterator[tuple[Node, str]]:
    counts: dict[str, int] = defaultdict(int)
    totals = Counter(tags.values())
    for node, name in tags.items():
        counts[name] += 1
        which = f" no. {counts[name]}" if totals[name] > 1 else ""
        which = f" #{node.get('id')}" if "id" in node.attrib else which
        yield node, node.get("data-name") or f"<{name.rpartition('}')[2]}>{which}"


def _sealed(element: Reduced) -> Reduced:
    def digests(elements: Iterable[Reduced]) -> list[bytes]:
        return [other.digest for other in elements]

    below = digests(element.children), digests(element.links[k] for k in sorted(element.links))
    content = element.tag, sorted(element.attributes.items()), element.words, below
    element.digest = hashlib.sha256(repr(content).encode()).digest()
    return element
