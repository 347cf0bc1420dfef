"""Burgdorfer 1924, chapters III and IV: shaping, sizing and checking a one-hinged arch."""
