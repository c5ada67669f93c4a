"""For those who work on the project: the checks, the benchmark and the screenshots."""
