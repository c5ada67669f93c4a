"""Loads and validates catalogue folders. `model` is all that a calculation needs."""
