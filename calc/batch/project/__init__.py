"""From rows to couplings: each row's own, fewer sizes, and what changed."""
