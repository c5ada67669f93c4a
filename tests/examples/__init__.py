"""Examples and tables that others have printed, a file for each. Their figures never change with our code."""
