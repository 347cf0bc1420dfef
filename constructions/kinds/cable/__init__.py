"""The funicular between two supports: a hanging cable, or a line of thrust."""
