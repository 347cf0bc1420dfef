"""The figure of an arch, and the steps that all its systems take."""
