"""Which series suit a duty, one size tried, and the smallest that fits."""
