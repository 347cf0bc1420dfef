"""The error for input that cannot be used, and the warning for input that needs a look."""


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
