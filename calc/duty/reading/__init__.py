"""From typed values to a duty."""
