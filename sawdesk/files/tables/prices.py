"""Works out what a row's price is the price of: one log or board, a running length, or a volume."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from sawdesk.files.tables.amounts import M3_PER, AmountUnit, Basis, amount_unit, unit_error
from sawdesk.files.tables.cells import split_price
from sawdesk.files.tables.column_reader import ColumnReader, unit_label
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.grid import Number
from sawdesk.files.tables.layout import Layout
from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.parsing import CURRENCY, ParseError, fold, parse_money, tidy

EACH = "each"
Remark = tuple[Weight, str] | None
# Sheets show rounded volumes, and mills reckon a log's volume in several ways.
_ROUNDING = 0.015
_RECKONING = 0.4


class PriceReader:
    """`chosen` is the key of `M3_PER`, or `EACH`, that the person has said the prices go by."""

    def __init__(self, layout: Layout, reader: ColumnReader, chosen: str | None) -> None:
        self._layout, self._reader = layout, reader
        self._heading = layout.heading(reader.column)
        self._chosen, self.column = chosen, reader.column
        spare = {at: layout.heading(at) for at, role in enumerate(layout.roles) if role is None}
        self._volumes = [at for at, heading in spare.items() if heading.volume or "volume" in heading.words]
        self._totals = [
            at
            for at, heading in spare.items()
            if heading.words & {"total", "value", "amount"} and at not in self._volumes and not heading.units
        ]
        self._factors = [at for at in spare if at not in self._totals]

    def settle(self, row: int, values: dict[str, Any], unit_cell: str) -> Remark:
        """Make `values` hold the cost of one log, or a piece's price per m³."""
        if not values.get(self._reader.role):
            return None
        own = split_price(self._layout.grid.cell(row, self._reader.column))[1]
        named = own or self._chosen or self._heading.volume or ""
        if self._reader.role == "cost":
            return self._settle_cost(row, values, named or unit_cell, is_named=bool(named))
        return None if own else self._settle_price(row, values, named, amount_unit(unit_cell))

    def _settle_price(self, row: int, values: dict[str, Any], named: str, unit: AmountUnit | None) -> Remark:
        if named in M3_PER:
            return None
        assumed = self._reader.notation.price_unit
        price = values["price_per_m3"] * M3_PER[assumed]
        lengths, count = values.get("lengths_mm", ()), values.get("quantity", 0)
        if not named and unit and unit.basis is Basis.VOLUME:
            values["price_per_m3"] = tidy(price / unit.size)
            return None
        if not named and unit and unit.basis is Basis.RUNNING:
            lengths = (unit.size,)
        elif not named and not (count and self._total_near(row, [price * count])):
            return Weight.NOTE, tr("The prices were read as prices per {unit}.", unit=unit_label(assumed))
        del values["price_per_m3"]
        if len(lengths) != 1 or not {"thickness_mm", "width_mm"} <= values.keys():
            return Weight.NOTE, tr("Prices per board were left out where a piece has no single length.")
        m3 = values["thickness_mm"] * values["width_mm"] * lengths[0] / 1e9
        values["price_per_m3"] = tidy(round(price / m3, 2))
        return Weight.NOTE, tr("Prices per board or per running length were turned into prices by volume.")

    def _settle_cost(self, row: int, values: dict[str, Any], per: str, *, is_named: bool) -> Remark:
        price, count, unit = values["cost"], values.get("stock") or 1, amount_unit(per)
        is_by_log = not per or (unit is not None and unit.basis is Basis.COUNT)
        if is_by_log and (is_named or self._total_near(row, [price * count])):
            return None
        m3 = _log_m3(values)
        factors = self._numbers(row, self._factors)
        total = self._total_near(row, [price * factor * logs for factor in factors for logs in (1, count)])
        if total := total or self._total_near(row, [price * m3 * count], _RECKONING):
            values["cost"] = tidy(total / count)
            return Weight.NOTE, tr(
                "The totals show that the prices are per m³ or the like, not per log. "
                "A log’s cost is its share of the row’s total."
            )
        if is_by_log:
            return self._doubt_cost(row)
        del values["cost"]
        if unit is None or unit.basis is Basis.OTHER:
            raise unit_error(per)
        if measure := self._measure_of_log(row, values, unit, m3):
            values["cost"] = tidy(round(price * measure, 4))
            return Weight.NOTE, tr(
                "The prices are not per log. Each log’s cost was worked out from its size."
            )
        return Weight.NOTE, tr("Prices by log scale were left out where the row gives no volume.")

    def _measure_of_log(self, row: int, values: dict[str, Any], unit: AmountUnit, m3: float) -> float:
        """One log in the price's unit. The file's own volume comes first, as it is the one that is paid."""
        if unit.basis is Basis.RUNNING:
            return float(values.get("length_mm", 0) / unit.size)
        given = [
            volume * M3_PER[self._layout.heading(at).volume or "m3"] / logs
            for at in self._volumes
            for volume in self._numbers(row, [at])
            for logs in (1, values.get("stock") or 1)
            if (self._layout.heading(at).volume in (None, "m3")) == (unit.size == 1)
        ]
        if near := [volume for volume in given if m3 / 5 < volume < 2 * m3]:
            return min(near, key=lambda volume: abs(volume - m3)) / unit.size
        # Board feet of logs follow a log rule, not the log's volume.
        return m3 if unit.size == 1 else 0

    def _doubt_cost(self, row: int) -> Remark:
        for at in self._totals:
            words, cell = self._layout.heading(at).words, self._layout.grid.cell(row, at)
            is_money = words & {"price", "cost", "value"} or re.search(CURRENCY, fold(cell[:60]))
            if "total" in words and is_money and self._numbers(row, [at]):
                return Weight.QUESTION, tr("The row’s total does not agree. Is this the cost of one log?")
        if "log" in self._heading.words or (self._heading.words == {"cost"} and not self._volumes):
            return None
        return Weight.NOTE, tr("The costs were read as those of one log.")

    def _total_near(self, row: int, sums: list[float], share: float = _ROUNDING) -> float | None:
        totals = self._numbers(row, self._totals)
        return next((t for t in totals if any(math.isclose(t, s, rel_tol=share) for s in sums)), None)

    def _numbers(self, row: int, columns: Iterable[int]) -> list[float]:
        """The cells' numbers by either decimal mark: only one that makes the sum come out is used."""
        numbers = []
        for cell in self._layout.grid.row(row, columns):
            for mark in "." if isinstance(cell, Number) else ".,":
                with suppress(ParseError):
                    numbers.append(parse_money(re.sub(r"(?<=\d) ?[^\W\d]\S*$", "", cell[:60]), mark))
        return [number for number in numbers if number > 0]


def _log_m3(values: dict[str, Any]) -> float:
    shape = {key: values[key] for key in ("bark_mm", "taper_mm_per_m") if key in values}
    with suppress(FieldError, KeyError):
        return LogClass("-", values["diameter_mm"], values["length_mm"], **shape).volume_m3
    return 0
