"""What a tab offers to the print and export commands."""

from __future__ import annotations

from typing import Protocol

from sawdesk.drawing.sheets.report import Report
from sawdesk.files.spreadsheet import Sheet


class Printable(Protocol):
    """Both methods give nothing while there is no current result, or raise a `UserError` that says why."""

    def report(self) -> Report | None: ...

    def sheets(self) -> list[Sheet]: ...
