"""The PDF back end: the sheet's shapes as paths, and its lettering as text in embedded fonts."""
