"""The HTML back end: a step player for each sheet, and an index that ties several together."""
