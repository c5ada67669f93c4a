"""Which of the fitting couplings we would order, and why."""
