"""An arch and what acts on it, as checked input."""
