"""Rigid bodies and determinate frames."""
