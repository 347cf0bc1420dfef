"""The funicular through three points: a hanging cable, or a line of thrust."""
