"""From a plate of the record to a sheet of lines and letters in millimetres."""
