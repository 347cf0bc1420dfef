"""Burgdorfer 1924, Abb. 1–29: the one-hinged arch, with a module for each figure."""
