"""Problems of chapters III and IV for the tests: the examples, and others that are unlike them."""

import tomllib

import tomli_w

from constructions.loading import examples


def changed(example, **tables):
    """An example's text with other keys in some tables. None takes a key, or a table, out."""
    document = tomllib.loads(examples()[example].read_text("utf-8"))
    for name, keys in tables.items():
        if isinstance(keys, dict):
            keys = {k: v for k, v in (document.get(name, {}) | keys).items() if v is not None}
        document[name] = keys
    return tomli_w.dumps({name: value for name, value in document.items() if value is not None})


def mosel(**keys):
    plain = dict.fromkeys(("height", "springing_load", "first_depth", "hingeless"))
    return changed("mosel", sizing=plain | {"rise": 6.29} | keys)


def own_plates(solution):
    """Those of chapters III and IV."""
    return {
        name: plate
        for name, plate in solution.plates.items()
        if name.startswith(("abb-3", "abb-4", "abb-5", "tafel", "stresses"))
    }


BY_JOINTS = {
    **dict.fromkeys(("span", "rise", "segments", "m", "form", "crown_area")),
    "axis": [
        [0, 0],
        [4, 4],
        [8, 6.7],
        [12, 8.3],
        [16, 8.9],
        [20, 8.9],
        [24, 8.1],
        [28, 6.3],
        [32, 3],
    ],
    "hinge": 4,
}
DEAD_CASE = {"name": "dead", "dead": True, "loads": [{"from": 0, "to": 32, "down": [60, 40]}]}

UNLIKE = {
    "flat": changed(
        "gmuendertobel", arch={"span": 40, "rise": 3, "segments": 12, "springing_depth": 1.3}
    ),
    "tall": changed("gmuendertobel", arch={"span": 20, "rise": 24, "segments": 8, "m": 6}),
    "sloping": changed("gmuendertobel", arch={"segments": 24, "chord_rise": -14, "m": [4.5, 2.5]}),
    "by joints": changed("gmuendertobel", arch=BY_JOINTS, case=[DEAD_CASE]),
    "box girder": changed("charts", charts={"m": 12, "n": 0.01, "r": 0.125, "rise": 45}),
    "high bridge": mosel(span=110, rise=32, fill=1.7, live=[[20, 0.9], [80, 0.5]], allowable=600),
    "too long": mosel(span=150),
}
