"""What a live page needs beyond the player: the record, and how the drawing rests on it."""
