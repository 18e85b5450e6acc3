"""What can go wrong."""


class HfuseError(Exception):
    """The base of hfuse's exceptions."""


class InputError(HfuseError, ValueError):
    """An unknown option, a bad value, or options that exclude each other."""


class PointError(HfuseError):
    """The options are valid, but this point cannot be computed."""


class PDFError(InputError):
    """A PDF set is missing, unreadable or damaged."""


class HfuseWarning(UserWarning):
    """A result needs care. The text starts with a code, such as `negative:`."""


# The exception for each hf_status.
BY_STATUS: dict[int, type[Exception]] = {1: InputError, 2: PointError, 3: PDFError, 4: MemoryError}
