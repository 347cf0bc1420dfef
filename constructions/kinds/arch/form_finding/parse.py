"""Reading and checking `[arch.form]`."""

from constructions.inputs.fields import Fields
from constructions.kinds.arch.form_finding.model import Form
from constructions.kinds.arch.laws import Sections
from constructions.kinds.arch.parse.axis import read_axis_law
from constructions.kinds.arch.parse.sections import read_sections

_MOST_SEGMENTS = 400


def read_form(arch: Fields) -> Form:
    law, table = read_axis_law(arch), arch.table("form")
    table.only("crown_load", "fill", "deck_rise", "unit_weight")
    if law.segments % 2 or law.segments > _MOST_SEGMENTS:
        fault = f"is {law.segments}, but the funicular needs a joint at midspan and many passes"
        raise arch.error("segments", fault, f"Choose an even number up to {_MOST_SEGMENTS}")
    crown_load, deck_rise = table.size("crown_load", 25), None
    if "fill" in table:
        if "m" in arch:
            raise table.error("fill", "decides m, which is given too", "Keep one of the two")
        per_drop = table.size("fill", 18) / crown_load
        deck_rise = table.as_number("deck_rise", table.values.get("deck_rise", 0))
        tilt = per_drop * (deck_rise - law.chord_rise) / 2
        law = law._replace(m=1 + per_drop * law.rise, tilt=tilt)
    elif "deck_rise" in table:
        cure = "Give fill, or write m = [at A, at B] under [arch] and leave it out"
        raise table.error("deck_rise", "has no effect without fill", cure)
    unit_weight = table.size("unit_weight", 24) if "unit_weight" in table else 0.0
    if unit_weight and not any(
        key in arch for key in ("depth", "crown_depth", "area", "crown_area")
    ):
        raise table.error("unit_weight", "needs the area", "Give arch.crown_depth or arch.depth")
    sections = read_sections(arch, law.segments, by_law=True) if unit_weight else Sections()
    return Form(law, crown_load, deck_rise, unit_weight, sections)
