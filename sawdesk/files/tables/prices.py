"""Works out what a row's price is the price of: one log or board, a running length, or a volume."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from itertools import product
from typing import Any

from sawdesk.files.tables.amounts import M3_PER, AmountUnit, Basis, amount_unit, unit_error
from sawdesk.files.tables.cells import split_price
from sawdesk.files.tables.column_reader import ColumnReader, unit_label
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.grid import Number
from sawdesk.files.tables.headings import price_named
from sawdesk.files.tables.layout import Layout
from sawdesk.files.tables.piece_cells import m3_priced, price_unit
from sawdesk.model.errors import FieldError
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.parsing import CURRENCY, MM_PER, ParseError, fold, parse_money, tidy
from sawdesk.model.units import is_inch_fraction

EACH = "each"
Remark = tuple[Weight, str] | None
# Sheets show rounded volumes, and mills reckon a log's volume in several ways.
_ROUNDING = 0.015
_RECKONING = 0.4
# A lower price is that of one board foot, or of one board where they are counted.
_LEAST_PER_MBF = 50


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
        grid, roles = self._layout.grid, self._layout.roles
        own = split_price(grid.cell(row, self._reader.column))[1]
        if "price_unit" in roles:
            own = own or grid.cell(row, roles.index("price_unit"))
        named = own or self._chosen or price_named(self._heading)
        if not named and not unit_cell and "log" not in self._heading.words:
            named = self._layout.titles.price_unit
        if self._reader.role == "cost":
            return self._settle_cost(row, values, named or unit_cell, is_named=bool(named))
        return self._settle_price(row, values, named, unit_cell, is_own=bool(own))

    def _settle_price(
        self, row: int, values: dict[str, Any], named: str, unit_cell: str, *, is_own: bool
    ) -> Remark:
        price, cell = values.pop("price_per_m3"), self._layout.grid.cell(row, self.column)
        per = named or self._per_shown(row, values, price, unit_cell)
        in_trade = self._trade_meaning(row, per, values, is_own=is_own)
        is_guess = bool(in_trade) or not per
        per = in_trade or per or self._per_assumed(values, price, unit_cell)
        unit = price_unit(cell if split_price(cell)[1] else f"{cell} / {per}", per)
        try:
            values["price_per_m3"] = tidy(price / m3_priced(unit, values, values.get("lengths_mm", ())))
        except ParseError:
            return Weight.NOTE, tr(
                "Prices per piece or per length were left out where a piece has no single length or width."
            )
        if unit.basis is Basis.VOLUME:
            text = tr("The prices were read as prices per {unit}.", unit=unit_label(per)) if is_guess else ""
        elif unit.basis is Basis.COUNT:
            text = tr("Prices were read as those of one piece, and turned into prices by volume.")
        else:
            text = tr("Prices per running length were turned into prices by volume.")
        return (Weight.NOTE, text) if text else None

    def _trade_meaning(self, row: int, per: str, values: dict[str, Any], *, is_own: bool) -> str:
        """Among inches, “per M” is per thousand board feet and “por pie” is per board foot."""
        if (self._chosen and not is_own) or "running" in self._heading.words:
            return ""
        said = self._layout.grid.cell(row, self.column) if is_own else self._layout.labels[self.column]
        in_inches = is_inch_fraction(values.get("thickness_mm", 1), 16)
        in_feet = all(is_inch_fraction(length, 8) for length in values.get("lengths_mm", ()))
        is_imperial = self._reader.notation.price_unit == "mbf"
        if fold(per) == "m" and in_inches and in_feet and is_imperial:
            return "mbf"
        is_by_pie = in_inches and re.search(r"\bpies?\)?$", fold(said))
        return "bf" if is_by_pie or (per == "ft" and "quantity_m3" in values and not is_own) else ""

    def _per_shown(self, row: int, values: dict[str, Any], price: float, unit_cell: str) -> str:
        """The unit that makes the row's total come out, or else the row's own, unless that only counts."""
        count, lengths = values.get("quantity", 0), values.get("lengths_mm", ())
        running_mm = count * lengths[0] if len(lengths) == 1 else 0
        m3 = (
            values.get("quantity_m3")
            or running_mm * values.get("thickness_mm", 0) * values.get("width_mm", 0) / 1e9
        )
        amounts = {EACH: count, "m": running_mm / MM_PER["m"], "ft": running_mm / MM_PER["ft"]}
        amounts |= {per: m3 / size for per, size in M3_PER.items()}
        unit = amount_unit(unit_cell)
        if unit and unit.basis is not Basis.COUNT:
            return unit_cell
        if shown := next(
            (per for per, amount in amounts.items() if self._total_near(row, [price * amount])), ""
        ):
            return shown
        given = ((at, volume) for at in self._volumes for volume in self._numbers(row, [at]))
        paid = (at for at, volume in given if self._total_near(row, [price * volume]))
        return next((self._layout.heading(at).volume or "m3" for at in paid), "")

    def _per_assumed(self, values: dict[str, Any], price: float, unit_cell: str) -> str:
        per = self._reader.notation.price_unit
        is_counted = amount_unit(unit_cell) is not None and len(values.get("lengths_mm", ())) == 1
        if (is_counted or self._heading.words & {"each", "unit"}) and "quantity_m3" not in values:
            return EACH
        if per != "mbf" or price >= _LEAST_PER_MBF:
            return per
        is_one_board = values.get("quantity") and len(values.get("lengths_mm", ())) == 1
        return "bf" if "quantity_m3" in values else EACH if is_one_board else per

    def _settle_cost(self, row: int, values: dict[str, Any], per: str, *, is_named: bool) -> Remark:
        is_uncounted = "stock" in self._layout.roles and not values.get("stock")
        if is_uncounted and not is_named:
            per = self._volume_paid or per
        price, count, unit = values["cost"], values.get("stock") or 1, amount_unit(per)
        is_by_log = not per or (unit is not None and unit.basis is Basis.COUNT)
        if is_by_log and (is_named or self._total_near(row, [price * count])):
            return None
        m3 = _log_m3(values)
        factors = self._numbers(row, self._factors)
        total = self._total_near(row, [price * factor * logs for factor in factors for logs in (1, count)])
        total = total or self._total_near(row, [price * m3 * count], _RECKONING)
        if total and not is_uncounted:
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

    @cached_property
    def _volume_paid(self) -> str:
        """The unit of the volumes that make some row's total come out. It holds for rows with no count."""
        for row, at in product(self._layout.grid.rows, self._volumes):
            sums = [
                price * m3 for price in self._numbers(row, [self.column]) for m3 in self._numbers(row, [at])
            ]
            if self._total_near(row, sums):
                return self._layout.heading(at).volume or "m3"
        return ""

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
