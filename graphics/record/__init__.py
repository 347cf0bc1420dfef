"""The record of a construction: what was drawn, from what, and in which step."""
