"""The constructions of a load case that suit every system."""
