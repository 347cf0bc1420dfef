"""The determinate plane truss: reactions by funicular, bar forces by Cremona."""
