"""`python3 build.py bench`: start-up and speed, each beside its target."""
