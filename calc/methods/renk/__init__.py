"""RENK gear couplings."""
