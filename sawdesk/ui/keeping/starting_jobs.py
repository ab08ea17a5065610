"""The jobs that one starts from: an empty one, the mill's own, and the examples."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QLocale

from sawdesk.files.job_file import SUFFIX, load_job, save_job
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.resources import resource
from sawdesk.model.saw import Saw
from sawdesk.model.units import MM_PER_INCH, MM_PER_UNIT, Unit
from sawdesk.ui.keeping.own_machine import on_own_machine, remember_machine
from sawdesk.ui.keeping.preferences import data_folder, preference

FIRST_EXAMPLE = "novak-plain"


def example_titles() -> dict[str, str]:
    return {
        FIRST_EXAMPLE: tr("Novak order, plainsawn"),
        "novak-quarter": tr("Novak order, quartersawn"),
        "inches": tr("Band mill, inches (made-up prices)"),
        "portable-mill": tr("Portable band mill, no edger (made-up prices)"),
        "shaped": tr("Tapered, oval and bent spruce (made-up prices)"),
        "hardwood": tr("Oak: random widths and slabs (made-up prices)"),
        "frame": tr("Timber frame from numbered logs (made-up prices)"),
        "catalogue": tr("Catalogue of 40 sizes (made-up prices)"),
        "spruce-stems": tr("Spruce stems from a harvester (made-up prices)"),
        "spruce-tally": tr("Spruce tally from a harvester (made-up prices)"),
        "pine-tally": tr("Pine tally with a typed set-up"),
    }


def example_job(name: str) -> Job:
    return replace(
        with_fixed_unit(load_job(resource("examples", name + SUFFIX))), name=example_titles()[name]
    )


def with_fixed_unit(job: Job) -> Job:
    """A job that names no unit takes it from its pieces, and would change it in the middle of typing."""
    return replace(job, unit=job.units.unit)


def empty_job() -> Job:
    """In the unit that was last chosen, or else the country's, and on the mill's own machine."""
    in_inches = QLocale.system().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
    usual: Unit = "in" if in_inches else "mm"
    unit = next((unit for unit in MM_PER_UNIT if unit == preference("unit")), usual)
    return on_own_machine(Job(Saw("live", MM_PER_INCH / 8 if unit == "in" else 3), unit=unit))


def mill_file() -> Path:
    return data_folder() / f"mill{SUFFIX}"


def new_job() -> Job:
    return on_own_machine(with_fixed_unit(load_job(mill_file()))) if mill_file().exists() else empty_job()


def keep_for_new_jobs(job: Job) -> None:
    """Keep what belongs to the mill. The name, the quantities and the results belong to one order."""
    pieces = tuple(replace(piece, quantity=0) for piece in job.pieces)
    with contextlib.suppress(OSError):
        data_folder().mkdir(parents=True, exist_ok=True)
    save_job(replace(job.inputs(), name="", pieces=pieces, choices=(), bucking=job.bucking), mill_file())
    remember_machine(job.saw)
