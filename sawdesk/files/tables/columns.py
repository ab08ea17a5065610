"""The columns of the piece, log and tally tables: what each holds, and how its cells are written."""

from __future__ import annotations

from dataclasses import MISSING, dataclass, fields
from enum import Enum, auto
from typing import Any

from sawdesk.files.tables.choices import choice_texts
from sawdesk.files.tables.log_ends import CROSSWISE, LARGE_END, OVER_BARK
from sawdesk.files.tables.series import format_lengths
from sawdesk.model import limits
from sawdesk.model.job import Edited
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.tally import TallyLog
from sawdesk.model.units import Units, fixed, number

Record = Piece | LogClass | TallyLog
RECORD: dict[Edited, type[Record]] = {"pieces": Piece, "logs": LogClass, "tally": TallyLog}
DEFAULTS = {
    table: {entry.name: entry.default for entry in fields(record) if entry.default is not MISSING}
    for table, record in RECORD.items()
}
# Inches of diameter for each foot of length.
MM_PER_M_IN_INCHES = 1000 / 12


class Kind(Enum):
    TEXT = auto()
    FLAG = auto()
    SIZE = auto()
    LENGTH = auto()
    LENGTHS = auto()
    COUNT = auto()
    PRICE = auto()
    MONEY = auto()
    TAPER = auto()
    RATIO = auto()
    CHOICE = auto()
    VOLUME = auto()


@dataclass(frozen=True)
class Column:
    """`key` is the column's name in the job file. A `rare` one is hidden until it is asked for or filled.

    One that is `within` another has no cell of its own in the window: the other's cell holds it.
    """

    key: str
    kind: Kind
    allowed: limits.Range | None = None
    required: bool = False
    rare: bool = False
    within: str = ""


COLUMNS: dict[Edited, tuple[Column, ...]] = {
    "pieces": (
        Column("name", Kind.TEXT),
        Column("thickness_mm", Kind.SIZE, limits.SIZE, required=True),
        Column("width_mm", Kind.SIZE, limits.SIZE, required=True),
        Column("quantity", Kind.COUNT, limits.COUNT),
        Column("price_per_m3", Kind.PRICE, limits.MONEY),
        Column("sawn_thickness_mm", Kind.SIZE, limits.SIZE, rare=True),
        Column("sawn_width_mm", Kind.SIZE, limits.SIZE, rare=True),
        Column("lengths_mm", Kind.LENGTHS, limits.LENGTH, rare=True),
        Column("wane_thickness_mm", Kind.SIZE, limits.MARGIN, rare=True),
        Column("wane_width_mm", Kind.SIZE, limits.MARGIN, rare=True),
        Column("pith_clearance_mm", Kind.SIZE, limits.MARGIN, rare=True),
        Column("grain", Kind.CHOICE, rare=True),
        Column("heart", Kind.CHOICE, rare=True),
        Column("width_step_mm", Kind.SIZE, limits.WIDTH_STEP, rare=True),
        Column("max_quantity_m3", Kind.VOLUME, limits.VOLUME, rare=True),
        Column("max_width_mm", Kind.SIZE, limits.SIZE, within="width_mm"),
        Column("edges", Kind.CHOICE, within="width_mm"),
        Column("quantity_m3", Kind.VOLUME, limits.VOLUME, within="quantity"),
        Column("enabled", Kind.FLAG),
    ),
    "logs": (
        Column("name", Kind.TEXT),
        Column("diameter_mm", Kind.SIZE, limits.DIAMETER, required=True),
        Column("length_mm", Kind.LENGTH, limits.LENGTH, required=True),
        Column("bark_mm", Kind.SIZE, limits.MARGIN),
        Column("stock", Kind.COUNT, limits.COUNT),
        Column("cost", Kind.MONEY, limits.MONEY),
        Column("taper_mm_per_m", Kind.TAPER, limits.TAPER, rare=True),
        Column("ovality", Kind.RATIO, limits.OVALITY, rare=True),
        Column("sweep_mm", Kind.SIZE, limits.MARGIN, rare=True),
    ),
}
COLUMNS["tally"] = (
    *COLUMNS["logs"][:4],
    # It is never kept: the row becomes that many rows.
    Column("count", Kind.COUNT, limits.COUNT),
    *(column for column in COLUMNS["logs"] if column.rare),
    Column("generated_seed", Kind.COUNT, limits.COUNT, within="generated_seed"),
)
COLUMN = {column.key: column for columns in COLUMNS.values() for column in columns}
# Only a file has these. They give the diameter, the bark and the taper.
COLUMN |= {key: Column(key, Kind.SIZE, limits.DIAMETER) for key in (LARGE_END, OVER_BARK, *CROSSWISE)}


def required_keys(table: Edited) -> list[str]:
    return [column.key for column in COLUMNS[table] if column.required]


def titles() -> dict[str, str]:
    """Each column's heading, with those that only an imported file has."""
    return {
        "name": tr("Name"),
        "thickness_mm": tr("Thickness"),
        "width_mm": tr("Width"),
        "quantity": tr("Quantity"),
        "price_per_m3": tr("Price"),
        "sawn_thickness_mm": tr("Sawn thickness"),
        "sawn_width_mm": tr("Sawn width"),
        "lengths_mm": tr("Lengths"),
        "wane_thickness_mm": tr("Wane on edge"),
        "wane_width_mm": tr("Wane on face"),
        "pith_clearance_mm": tr("Pith clearance"),
        "grain": tr("Grain"),
        "heart": tr("Heart"),
        "width_step_mm": tr("Width step"),
        "max_quantity_m3": tr("Market limit"),
        "max_width_mm": tr("Greatest width"),
        "edges": tr("Edges"),
        "quantity_m3": tr("Volume ordered"),
        "enabled": tr("In use"),
        "diameter_mm": tr("Diameter"),
        "length_mm": tr("Length"),
        "bark_mm": tr("Bark"),
        "stock": tr("Stock"),
        "count": tr("Count"),
        "generated_seed": tr("Seed"),
        "cost": tr("Cost"),
        "taper_mm_per_m": tr("Taper"),
        "ovality": tr("Ovality"),
        "sweep_mm": tr("Sweep"),
        "size": tr("Whole size"),
        "sawn_size": tr("Whole sawn size"),
        "named_size": tr("Name with size"),
        "log_size": tr("Diameter × length"),
        "diameter_under_bark": tr("Diameter under bark"),
        OVER_BARK: tr("Diameter over bark, for the bark"),
        "girth": tr("Girth"),
        LARGE_END: tr("Large-end diameter"),
        "crosswise_diameter_mm": tr("Diameter, crosswise"),
        "large_crosswise_diameter_mm": tr("Large-end diameter, crosswise"),
        "large_girth": tr("Large-end girth"),
        "unit": tr("Unit"),
        "price_unit": tr("Unit of the price"),
    }


def unit_text(column: Column, units: Units, currency: str = "") -> str:
    """The unit under a column's heading."""
    match column.kind:
        case Kind.SIZE:
            return units.size_unit
        case Kind.LENGTH | Kind.LENGTHS:
            return units.length_unit
        case Kind.TAPER:
            return f"{units.size_unit}/{units.length_unit}"
        case Kind.PRICE:
            return f"{currency}/{units.price_unit}" if currency else tr("per {unit}", unit=units.price_unit)
        case Kind.MONEY:
            return tr("{currency}/log", currency=currency) if currency else tr("per log")
        case Kind.VOLUME:
            return units.volume_unit
        case Kind.COUNT:
            return tr("logs") if column.key in ("stock", "count") else tr("boards")
    return ""


def cell_text(column: Column, value: Any, units: Units) -> str:
    """A value as its cell shows it, and as it reads back."""
    if value is None:
        return ""
    match column.kind:
        case Kind.SIZE:
            return units.size_number(value)
        case Kind.LENGTH:
            return units.length_number(value)
        case Kind.LENGTHS:
            return format_lengths(value, units)
        case Kind.PRICE:
            return fixed(value * units.m3_per_price_unit, 2)
        case Kind.MONEY:
            return fixed(value, 2)
        case Kind.TAPER:
            return number(value / (MM_PER_M_IN_INCHES if units.inches else units.mm_per_size_unit), 4)
        case Kind.RATIO:
            return number(value, 4)
        case Kind.VOLUME:
            return number(value / units.m3_per_volume_unit, 1 if units.inches else 4)
        case Kind.CHOICE:
            return choice_texts(column.key)[value]
        case Kind.FLAG:
            return tr("Yes") if value else tr("No")
    return str(value)
