"""The torsional model, after DIN 740-2: a train and its solver, an engine's excitation, and the checks on them."""
