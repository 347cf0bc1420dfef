"""Comparing plates from their files alone: geometry first, then pixels."""
