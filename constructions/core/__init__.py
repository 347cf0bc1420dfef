"""What every kind of problem offers, and what constructing one gives."""
