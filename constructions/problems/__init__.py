"""Problem files: finding, reading and checking them."""
