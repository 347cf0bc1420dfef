"""Lettering: wording, numbers, fonts and typesetting."""
