"""The beam on two supports: reactions, moments, shears and deflections."""
