"""Drive lists: a drive per row in, a coupling per row out."""
