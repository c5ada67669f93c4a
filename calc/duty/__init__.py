"""The duty: its fields, and how typed values become one."""
