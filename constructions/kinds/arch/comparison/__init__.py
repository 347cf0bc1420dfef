"""The systems side by side, for the same axis and loads."""
