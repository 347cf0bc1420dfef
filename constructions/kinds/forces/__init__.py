"""The resultant of plane forces, and its resolution along three lines."""
