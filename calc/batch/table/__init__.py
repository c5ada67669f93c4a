"""From a file to a table of drives, and the edits that are made to it."""
