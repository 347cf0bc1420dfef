"""Arches: the problem, its closed forms, and the plates of each system."""
