"""The torsional model: two or three masses on rubber springs, after DIN 740-2."""
