"""What words mean: machines, drivers, markings and motor frames."""
