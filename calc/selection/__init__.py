"""From a duty to the smallest fitting size of each series, with verdicts and ranking."""
