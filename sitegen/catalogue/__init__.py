"""The catalogues' tables and pictures, on pages and on paper."""
