"""The error for input that cannot be used, and the warning for input that needs a look."""

import os


class ProblemError(Exception):
    """Names the `file`, the `key` in it (if any), what is wrong, and the cure."""

    def __init__(self, file: str, key: str, fault: str, cure: str) -> None:
        super().__init__(file, key, fault, cure)
        self.file = file
        self.key = key
        self.fault = fault
        self.cure = cure

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.file, self.key, f"{self.fault}. {self.cure}.")))


class InputWarning(UserWarning):
    """A file was read, but in a way that its author should confirm."""


def unforeseen(error: Exception) -> str:
    """The cause and the cure for a message. With CULMANN_DEBUG, the error is raised instead."""
    if os.environ.get("CULMANN_DEBUG"):
        raise error
    if isinstance(error, MemoryError):
        return "(out of memory). Close other programs, or make the problem smaller."
    return (
        f"({type(error).__name__}: {error}). "
        "If you report this, run it again with CULMANN_DEBUG=1 for the details."
    )
