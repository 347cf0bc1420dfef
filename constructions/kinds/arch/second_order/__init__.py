"""Fritz 1935: the tied parabolic arch by second-order theory."""
