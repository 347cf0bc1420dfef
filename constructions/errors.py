"""The error for input that cannot be used."""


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
