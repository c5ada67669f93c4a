"""A size's profile as SVG, DXF and STEP."""
