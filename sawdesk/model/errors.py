"""The errors whose messages are written for the user."""

from collections.abc import Sequence

from sawdesk.model.language import tr


class UserError(Exception):
    """Something the user can put right. The message is whole, translated and plain text."""


class JobError(UserError, ValueError):
    """A job, or a file that should hold one, is not usable."""


class FieldError(JobError):
    """One value is not usable. `field` is its key in the job file, so a table can mark the cell."""

    def __init__(self, field: str, cause: str) -> None:
        super().__init__(f"{field}: {cause}")
        self.field = field
        self.cause = cause


class ConflictError(FieldError):
    """Values that cannot go together. `others` are the keys that `field` conflicts with."""

    def __init__(self, field: str, others: Sequence[str], why: str) -> None:
        super().__init__(field, tr("conflicts with {others}: {why}", others=", ".join(others), why=why))
        self.others, self.why = others, why
