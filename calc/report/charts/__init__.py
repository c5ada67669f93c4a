"""The charts of a result, as SVG."""
