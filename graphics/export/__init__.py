"""From a sheet to a file."""
