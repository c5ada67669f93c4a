"""The coupling that is already there: what it is, and whether it is aligned."""
