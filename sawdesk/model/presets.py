"""Typical machines, each of which fills in all the saw's limits and kerfs at once."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal, NamedTuple, get_args

from sawdesk.model.language import tr
from sawdesk.model.machine import is_set, lifted
from sawdesk.model.saw import Saw
from sawdesk.model.units import MM_PER_INCH, Units

Preset = Literal["portable", "band-edger", "carriage", "gang", "none"]
PRESETS: tuple[Preset, ...] = get_args(Preset)
# The saw's values by their keys, for all that belongs to the mill and not to one job.
Machine = Mapping[str, Any]

_KERFS = ("kerf_mm", "rip_kerf_mm", "cant_kerf_mm", "quartering_kerf_mm")
_LIMITS = (
    "slicing_saw",
    "max_rip_depth_mm",
    "max_boards_across",
    "max_side_flitches",
    "max_cut_mm",
    "bark_margin_mm",
    "setting_step_mm",
    "min_last_mm",
)
# A saw with no limits may still be asked for these.
_WISHES = ("max_cant_mm", "symmetric", "resaw")
MACHINE_KEYS = ("kind", *_KERFS, *_LIMITS, *_WISHES)


class _Size(NamedTuple):
    """A round figure in each system."""

    mm: float
    inches: float


_THIN_BAND = _Size(2.2, 3 / 32)
_EDGER = _Size(4.5, 3 / 16)
_BAND_MILL = {
    "kind": "band",
    "kerf_mm": _THIN_BAND,
    "setting_step_mm": _Size(1, 1 / 16),
    "min_last_mm": _Size(25, 1),
}
_FIGURES: dict[Preset, dict[str, Any]] = {
    "portable": {**_BAND_MILL, "max_rip_depth_mm": 0, "max_cut_mm": _Size(660, 26)},
    "band-edger": {
        **_BAND_MILL,
        "rip_kerf_mm": _EDGER,
        "cant_kerf_mm": _THIN_BAND,
        "max_rip_depth_mm": _Size(65, 2.5),
        "max_boards_across": 2,
        "max_cut_mm": _Size(860, 34),
        "resaw": False,
    },
    "carriage": {
        "kind": "carriage",
        "kerf_mm": _Size(3.5, 1 / 8),
        "rip_kerf_mm": _EDGER,
        "slicing_saw": "second",
        "cant_kerf_mm": _Size(2.5, 3 / 32),
        "max_rip_depth_mm": _Size(100, 4),
        "max_boards_across": 3,
        "max_cut_mm": _Size(1000, 40),
        "max_cant_mm": _Size(400, 16),
        "setting_step_mm": _Size(0.5, 1 / 32),
        "min_last_mm": _Size(50, 2),
    },
    "gang": {
        "kind": "gang",
        "kerf_mm": _Size(3.5, 1 / 8),
        "rip_kerf_mm": _EDGER,
        "cant_kerf_mm": _Size(4, 5 / 32),
        "max_rip_depth_mm": _Size(75, 3),
        "max_boards_across": 3,
        "max_side_flitches": 2,
        "max_cut_mm": _Size(700, 28),
        "max_cant_mm": _Size(300, 12),
        "symmetric": True,
        "resaw": False,
    },
}


def preset_name(preset: Preset) -> str:
    return {
        "portable": tr("Portable band mill"),
        "band-edger": tr("Band mill with an edger"),
        "carriage": tr("Carriage with a resaw and edger"),
        "gang": tr("Twin or gang line"),
        "none": tr("No limits"),
    }[preset]


def machine_of(saw: Saw) -> Machine:
    return {key: getattr(saw, key) for key in MACHINE_KEYS}


def on_machine(saw: Saw, machine: Machine) -> Saw:
    """The same method on that machine. Three-phase gives way to limits that it cannot keep."""
    exact = replace(saw, optimizer="exact", **machine)
    return exact if exact.beyond_three_phase else replace(exact, optimizer=saw.optimizer)


def with_preset(saw: Saw, preset: Preset, units: Units) -> Saw:
    """“No limits” keeps the kerfs and the kind of saw."""
    if preset == "none":
        return lifted(saw, *_LIMITS, *_WISHES)
    machine = {key: getattr(Saw, key, None) for key in MACHINE_KEYS}
    for key, figure in _FIGURES[preset].items():
        if isinstance(figure, _Size):
            machine[key] = round(figure.inches * MM_PER_INCH, 6) if units.inches else figure.mm
        else:
            machine[key] = figure
    return on_machine(saw, machine)


def with_edger(saw: Saw, units: Units) -> Saw:
    """The saw with a band mill's typical edger. Cants and thick flitches are sawn as before."""
    typical = with_preset(saw, "band-edger", units)
    keys = ("rip_kerf_mm", "max_rip_depth_mm", "max_boards_across")
    return replace(saw, cant_kerf_mm=saw.cant_kerf, **{key: getattr(typical, key) for key in keys})


def preset_of(saw: Saw) -> Preset | None:
    """The preset whose limits the saw has, in either unit and whatever its kerfs."""
    if not any(is_set(saw, key) for key in _LIMITS):
        return "none"
    for preset in _FIGURES:
        for units in (Units("mm"), Units("in")):
            typical = with_preset(saw, preset, units)
            if all(getattr(saw, key) == getattr(typical, key) for key in ("kind", *_LIMITS, *_WISHES)):
                return preset
    return None
