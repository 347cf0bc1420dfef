"""What one would write without culmann: influence lines from a frame solver, and one figure."""

import sys
import tomllib
from pathlib import Path

import matplotlib
from Pynite import FEModel3D

matplotlib.use("svg")
from matplotlib import pyplot

problem, output = map(Path, sys.argv[1:])
arch = tomllib.loads(problem.read_text(encoding="utf-8"))["arch"]
axis, last = arch["axis"], len(arch["axis"]) - 1
model = FEModel3D()
model.add_material("concrete", 2e6, 8e5, 0.25, 0)
for j, (x, y) in enumerate(axis):
    model.add_node(f"N{j}", x, y, 0)
    model.def_support(f"N{j}", j in (0, last), j in (0, last), True, True, True, j in (0, last))
    model.add_node_load(f"N{j}", "FY", -1, f"{j}")
    model.add_load_combo(f"{j}", {f"{j}": 1})
for i, depth in enumerate(arch["depth"], 1):
    model.add_section(f"S{i}", depth, *[depth**3 / 12] * 3)
    model.add_member(f"M{i}", f"N{i - 1}", f"N{i}", "concrete", f"S{i}")
model.def_releases(f"M{arch['hinge']}", Rzj=True)
model.analyze_linear(check_stability=False)

springing = model.nodes["N0"]
figure, rows = pyplot.subplots(3, sharex=True)
lines = {"H": springing.RxnFX, "V": springing.RxnFY, "M": springing.RxnMZ}
for row, (name, line) in zip(rows, lines.items(), strict=True):
    row.plot([x for x, _ in axis], [line[f"{j}"] for j in range(last + 1)])
    row.set_ylabel(name)
figure.savefig(output)
