"""Slides: a plate laid out anew for the lecture hall, a few parts at a time."""
