"""What the plates of all kinds share."""
