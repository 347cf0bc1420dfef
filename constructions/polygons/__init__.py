"""The force polygon, the funicular polygon and the Mohr circle, for every plate to use."""
