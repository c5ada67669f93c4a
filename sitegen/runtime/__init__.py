"""The code and styles that the browser downloads."""
