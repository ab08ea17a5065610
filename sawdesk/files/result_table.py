"""A table of results, held once for the screen, the printed page, the console and the spreadsheet."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from sawdesk.files.spreadsheet import Cell, Sheet
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.units import fixed, money, percent, whole
from sawdesk.planning.studies.figures import Figures
from sawdesk.sawing.figures.money import has_prices

Value = str | float | None


@dataclass(frozen=True)
class Column:
    """`write` is None for words. A spreadsheet or an axis shows a value over `per_unit`, in `unit`."""

    heading: str
    write: Callable[[float], str] | None = None
    unit: str = ""
    per_unit: float = 1
    signed: bool = False
    summed: bool = False

    @property
    def heading_with_unit(self) -> str:
        return f"{self.heading} ({self.unit})" if self.unit else self.heading

    def text(self, value: Value) -> str:
        if value is None:
            return "–"
        return str(value) if isinstance(value, str) or self.write is None else self.write(value)

    def cell(self, value: Value) -> Cell:
        if value is None or isinstance(value, str) or self.per_unit == 1:
            return value
        return value / self.per_unit

    def change(self, heading: str) -> Column:
        """A column for differences in this measure, which carry their sign."""
        plain = points_column(heading) if self.unit == "%" else self
        return Column(heading, partial(signed, write=plain.text), plain.unit, plain.per_unit, signed=True)


def signed(change: float, write: Callable[[float], str]) -> str:
    """A change too small to show has no sign."""
    size = write(abs(change))
    return size if size == write(0) else ("+" if change > 0 else "−") + size


def count_column(heading: str) -> Column:
    return Column(heading, whole)


def percent_column(heading: str) -> Column:
    return Column(heading, percent, "%")


def points_column(heading: str) -> Column:
    return Column(heading, lambda points: tr("{number} pts", number=fixed(points, 1)), tr("points"))


def money_column(heading: str, job: Job) -> Column:
    return Column(heading, partial(money, currency=job.currency), job.currency)


def size_column(heading: str, job: Job) -> Column:
    return Column(heading, job.units.size, job.units.size_unit, job.units.mm_per_size_unit)


def margin_per_volume_column(job: Job) -> Column:
    """For figures that are held for a cubic metre of log."""
    per_unit = 1 / job.units.m3_per_price_unit
    heading = tr("Margin per {unit} of log", unit=job.units.price_unit)
    return Column(heading, lambda margin: money(margin / per_unit, job.currency), job.currency, per_unit)


def volume_column(heading: str, job: Job) -> Column:
    return Column(heading, job.units.volume, job.units.volume_unit, job.units.m3_per_volume_unit)


def worth_column(heading: str, job: Job) -> Column:
    return money_column(heading, job) if job.by_value else volume_column(heading, job)


def figure_columns(job: Job) -> dict[str, Column]:
    """The columns of a log's figures, by their names in `Figures`. Money needs a job with prices."""
    columns = {
        "yield_percent": percent_column(tr("Yield")),
        "recovered_m3": volume_column(tr("Volume of boards"), job),
    }
    if has_prices(job):
        columns["board_value"] = money_column(tr("Value of boards"), job)
        columns["log_cost"] = money_column(tr("Log cost"), job)
        columns["margin"] = money_column(tr("Margin for a log"), job)
        columns["margin_per_m3"] = margin_per_volume_column(job)
    return columns


def figure_values(figures: Figures | None, names: Iterable[str]) -> list[float | None]:
    return [None if figures is None else getattr(figures, name) for name in names]


def difference(before: float | None, now: float | None) -> float | None:
    return None if before is None or now is None else now - before


@dataclass(frozen=True)
class ResultTable:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Value]]

    @property
    def headings(self) -> list[str]:
        return [column.heading for column in self.columns]

    @property
    def numeric(self) -> list[int]:
        return [place for place, column in enumerate(self.columns) if column.write is not None]

    def texts(self, row: Sequence[Value]) -> list[str]:
        return [column.text(value) for column, value in zip(self.columns, row, strict=True)]

    @property
    def text_rows(self) -> list[list[str]]:
        return [self.texts(row) for row in self.rows]

    @property
    def total(self) -> list[str] | None:
        """A last row for the page, if any column is summed."""
        if not any(column.summed for column in self.columns):
            return None
        sums = (
            column.text(sum(float(row[place] or 0) for row in self.rows)) if column.summed else ""
            for place, column in enumerate(self.columns[1:], 1)
        )
        return [tr("Total"), *sums]

    def sheet(self) -> Sheet:
        rows = [
            [column.cell(value) for column, value in zip(self.columns, row, strict=True)] for row in self.rows
        ]
        return Sheet(self.title, [column.heading_with_unit for column in self.columns], rows)
