"""Tafel I–VI, Abb. 35 and 36: the charts of an arch by law, with the user’s own read off them."""
