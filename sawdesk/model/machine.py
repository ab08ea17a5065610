"""The machine's settings in words: their names, which of them limit a pattern, and which clash."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from sawdesk.model.errors import ConflictError
from sawdesk.model.language import tr
from sawdesk.model.saw import THREE_PHASE_METHODS, Saw
from sawdesk.model.units import Units

# Each can only take patterns away, and its default takes none.
LIMITS = (
    "max_rip_depth_mm",
    "max_boards_across",
    "max_cut_mm",
    "max_cant_mm",
    "max_side_flitches",
    "setting_step_mm",
    "min_last_mm",
    "bark_margin_mm",
    "symmetric",
    "resaw",
)


def setting_name(key: str) -> str:
    return {
        "kind": tr("Kind of saw"),
        "optimizer": tr("Optimizer"),
        "quartering_kerf_mm": tr("Quartering kerf"),
        "slicing_saw": tr("Cants go to"),
        "cant_kerf_mm": tr("Cant kerf"),
        "max_rip_depth_mm": tr("Edger depth"),
        "max_boards_across": tr("Boards across"),
        "max_cut_mm": tr("Widest cut"),
        "max_cant_mm": tr("Widest cant"),
        "max_side_flitches": tr("Side flitches"),
        "setting_step_mm": tr("Scale step"),
        "min_last_mm": tr("Lowest setting"),
        "bark_margin_mm": tr("Bark margin"),
        "symmetric": tr("Symmetric pattern"),
        "resaw": tr("Resaw to thinner pieces"),
    }[key]


def has_bearing(saw: Saw, key: str) -> bool:
    """Whether that setting matters, given the method and the rest of the machine."""
    has_cants = saw.method in ("cant", "multi-cant")
    return {
        "optimizer": saw.method in THREE_PHASE_METHODS,
        "quartering_kerf_mm": saw.parts_per_log > 1,
        "slicing_saw": has_cants or saw.max_rip_depth_mm is not None,
        "cant_kerf_mm": has_cants or saw.max_rip_depth_mm is not None,
        "max_boards_across": saw.max_rip_depth_mm != 0,
        "max_cant_mm": has_cants,
        "max_side_flitches": saw.method == "cant",
        "min_last_mm": saw.kind != "gang",
        "symmetric": saw.parts_per_log == 1,
    }.get(key, True)


def is_set(saw: Saw, key: str) -> bool:
    return bool(getattr(saw, key) != getattr(Saw, key))


def limits_in_force(saw: Saw) -> list[str]:
    return [key for key in LIMITS if is_set(saw, key) and has_bearing(saw, key)]


def lifted(saw: Saw, *keys: str) -> Saw:
    return replace(saw, **{key: getattr(Saw, key) for key in keys})


def setting_words(saw: Saw, key: str, units: Units) -> str:
    """A setting that is not at its default, such as “Widest cut 660 mm” or “No edger”."""
    value = getattr(saw, key)
    if key == "max_rip_depth_mm" and not value:
        return tr("No edger")
    if key.endswith("_mm"):
        return f"{setting_name(key)} {units.size(value)}"
    return {
        "optimizer": tr("Three-phase, for comparison"),
        "slicing_saw": tr("Cants on the main saw") if saw.slices_on_main else tr("Cants on a second saw"),
        "symmetric": setting_name(key),
        "resaw": tr("No resawing"),
    }.get(key, f"{setting_name(key)} {value}")


def changed(saw: Saw, **settings: Any) -> Saw:
    """The saw with those settings. Where one blade makes the first pass and the slices, both kerfs change."""
    if "kerf_mm" in settings and saw.slices_on_main and saw.cant_kerf_mm == saw.kerf_mm:
        settings.setdefault("cant_kerf_mm", settings["kerf_mm"])
    return replace(saw, **settings)


def conflict_words(error: ConflictError) -> str:
    """The refusal with the settings as the window names them."""
    first, *others = (f"“{setting_name(key)}”" for key in (error.field, *error.others))
    return tr("{first} conflicts with {second}: {why}.", first=first, second=", ".join(others), why=error.why)


def clashes(saw: Saw, units: Units) -> list[str]:
    """Pairs of settings that can be sawn to, but that shut out more than the user is likely to mean."""
    found = []
    for key, why in (
        ("max_cant_mm", tr("no cant clears the dogs, so only flitches are sawn")),
        ("max_cut_mm", tr("hardly any log that the saw can cut clears the dogs")),
    ):
        most = getattr(saw, key)
        if most is not None and has_bearing(saw, key) and saw.lowest_setting > most:
            first, second = (f"“{setting_words(saw, each, units)}”" for each in ("min_last_mm", key))
            found.append(tr("{first} conflicts with {second}: {why}.", first=first, second=second, why=why))
    return found
