"""A harvester's logs as a tally, each with the species and product that the user picks them by."""

from __future__ import annotations

from typing import NamedTuple

from sawdesk.files.harvester.stems import harvested_stems
from sawdesk.files.harvester.stream import Path, Progress
from sawdesk.model.errors import FieldError, JobError
from sawdesk.model.language import tr
from sawdesk.model.limits import TAPER
from sawdesk.model.tally import TallyLog


class Kind(NamedTuple):
    species: str
    product: str


class Harvest(NamedTuple):
    """`left_out` names each log that cannot be used, with the cause."""

    logs: list[tuple[Kind, TallyLog]]
    left_out: list[str]

    @property
    def remark(self) -> str:
        """Empty if every log can be used."""
        if not self.left_out:
            return ""
        count, first = len(self.left_out), self.left_out[0]
        return tr(
            "Logs that cannot be used, and are left out: {count}. The first: {log}.", count=count, log=first
        )


def read_harvest(path: Path, progress: Progress | None = None) -> Harvest:
    """Every log in the file's order, however many: the limit binds those that are picked."""
    harvest = Harvest([], [])
    kinds: dict[Kind, Kind] = {}
    for stem in harvested_stems(path, progress):
        for log in stem.logs:
            name = tr("stem {stem} log {log}", stem=stem.number, log=log.number)
            taper = log.taper_mm_per_m and min(log.taper_mm_per_m, TAPER.most)
            sizes = (log.diameter_mm, log.length_mm, log.bark_mm, taper)
            try:
                row = TallyLog(name, *map(_plain, sizes))  # type: ignore[arg-type]
            except FieldError as error:
                harvest.left_out.append(f"{name}, {error}")
                continue
            kind = Kind(stem.species, log.product)
            harvest.logs.append((kinds.setdefault(kind, kind), row))
    if not harvest.logs:
        raise JobError(" ".join([tr("The file holds no measured logs."), *harvest.left_out[:1]]))
    return harvest


def _plain(value: float | None) -> float | None:
    """295, not 295.0, in the job file."""
    return int(value) if value is not None and value == int(value) else value
