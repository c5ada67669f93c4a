"""The catalogues, the comparison of all series for one duty, and the public results."""
