"""What is said of a result: its working, notes, remedies, data and order line."""
