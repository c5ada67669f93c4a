"""The finished site, ready for a host or a laptop."""
