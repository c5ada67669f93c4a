"""What a list's columns mean, by their headings and their cells."""
