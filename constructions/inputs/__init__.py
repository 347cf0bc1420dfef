"""Problem files and spreadsheets: from bytes to checked values."""
