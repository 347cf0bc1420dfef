"""Determinate beams: reactions, moments, shears, normal forces and deflections."""
