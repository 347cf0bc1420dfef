"""Charts: curves that are plotted on a grid, and read with a ruler."""
