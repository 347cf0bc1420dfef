"""The resultant of plane forces, and its resolution along two or three lines."""
