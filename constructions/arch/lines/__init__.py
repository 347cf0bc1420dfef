"""Steps towards influence lines that every system of arch takes."""
