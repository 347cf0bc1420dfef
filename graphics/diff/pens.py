"""The pen and type that an element is known to have, once the style rules are written into it."""

from graphics.diff import styles
from graphics.diff.reducing import ORDER


class Unsure(str):
    """A value that depends on something that we do not work out."""


INITIAL: styles.Style = {**styles.PEN, **styles.TYPE}
UNSURE: styles.Style = dict.fromkeys(INITIAL, Unsure("inherited"))


def take_pen(inherited: styles.Style, attributes: dict[str, str]) -> styles.Style:
    """Move what is understood from the attributes into the pen. The rest is compared as text."""

    def unsure(key: str) -> Unsure:
        # It may be a share of what is inherited, such as 2em, or no valid value at all.
        return Unsure(f"based on {styles.spell(inherited[key])}")

    for key, default in (("opacity", "1"), ("display", "inline")):
        if attributes.get(key) == default:
            del attributes[key]
    overruled: set[str] = set()
    for name in attributes.get(ORDER, "").split():
        overruled.update({"all": INITIAL, "font": styles.TYPE}.get(name, INITIAL.keys() & {name}))
    own: dict[str, styles.Value] = {key: unsure(key) for key in overruled}
    for key in INITIAL.keys() & attributes.keys() - overruled:
        text = attributes[key]
        value = inherited[key] if text == "inherit" else styles.understood(key, text)
        if value is None:
            own[key] = unsure(key)
        else:
            own[key] = value
            del attributes[key]
    return {**inherited, **own} if own else inherited
