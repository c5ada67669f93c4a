"""From a row's cells to a duty."""
