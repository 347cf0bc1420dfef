"""Load cases on an arch: their input, and the constructions that all systems can share."""
