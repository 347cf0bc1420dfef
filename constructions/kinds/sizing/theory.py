"""What is read off the charts, straight from the rules that they were plotted from."""

from constructions.kinds.sizing.depths import book_requirements, exact_depth
from constructions.kinds.sizing.economy import region_limits
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.rules import HINGELESS, ONE_HINGED, culmination, trough


def closed_forms(needs: Requirements) -> dict[str, float]:
    """Each depth is solved for directly, where the charts give spans and are read backward."""
    top, charts = culmination(needs), book_requirements(needs)
    depths = {f"d.{number:02}": exact_depth(charted) for number, charted in charts.items()}
    depths["d"] = exact_depth(needs)
    depths["ds.hinged"] = ONE_HINGED.crown * (depths["d.07"] or 0)
    depths["ds.hingeless"] = exact_depth(charts[7], HINGELESS)
    spans = {"longest": top.value, "shortest": trough(needs, top.depth).value}
    spans |= zip(("l.even", "l.hingeless", "l.hinged"), region_limits(charts[7]), strict=True)
    return spans | {name: depth for name, depth in depths.items() if depth}
