"""The constructions of a first course in statics, one subpackage for each kind of problem."""
