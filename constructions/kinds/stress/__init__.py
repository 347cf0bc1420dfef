"""Plane stress by Mohr’s circle and its pole."""
