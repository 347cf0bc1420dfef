"""The cross-section: centroid, second moments, principal axes, ellipse and kern."""
