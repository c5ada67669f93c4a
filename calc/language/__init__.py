"""Texts as data, and a file of messages for each language."""
