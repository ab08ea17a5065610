"""The way in: the stems of a file or of pasted text."""

from __future__ import annotations

import os
from itertools import accumulate

from sawdesk.files.harvester.stems import HarvestedStem, harvested_stems
from sawdesk.files.harvester.stream import Progress, count_records, is_harvester_file
from sawdesk.files.stems.reading import StemReading
from sawdesk.files.stems.table import read_stem_grids
from sawdesk.files.tables.conventions import Corrections
from sawdesk.files.tables.grid import STEM_ROOM
from sawdesk.files.tables.reader import read_grids
from sawdesk.model.errors import FieldError, JobError
from sawdesk.model.job import check_row_count
from sawdesk.model.language import tr
from sawdesk.model.parsing import tidy
from sawdesk.model.stem import Profile, Stem
from sawdesk.model.units import Units

_NAMED_FAULTS = 5


def read_stems(path: str | os.PathLike[str], units: Units, told: Corrections | None = None) -> StemReading:
    """Raises `JobError`, whose message does not name the file."""
    if is_harvester_file(path):
        return read_harvested_stems(path)
    return read_stem_grids(read_grids(path, STEM_ROOM), units, told)


def read_harvested_stems(path: str | os.PathLike[str], progress: Progress | None = None) -> StemReading:
    """A machine's file cannot be mended by hand, so a stem that is not usable is left out with a note."""
    check_row_count("stems", count_records(path, "Stem"))
    reading, faults, from_logs = StemReading(), [], 0
    for harvested in harvested_stems(path, progress):
        name = tr("stem {number}", number=harvested.number)
        measures = harvested.profile if len(harvested.profile) > 1 else _profile_of_logs(harvested)
        try:
            profile = tuple([(tidy(along), tidy(diameter)) for along, diameter in measures])
            reading.stems.append(Stem(name, profile, tidy(harvested.bark_mm or 0)))
        except FieldError as error:
            faults.append(tr("Left out: {stem}, {cause}", stem=name, cause=error.cause))
            continue
        check_row_count("stems", len(reading.stems))
        reading.species.append(harvested.species)
        from_logs += measures is not harvested.profile
    if not reading.stems:
        raise JobError(" ".join([tr("The file holds no measured stems."), *faults[:1]]))
    reading.notes += faults[:_NAMED_FAULTS]
    if len(faults) > _NAMED_FAULTS:
        reading.notes.append(tr("Stems left out in all: {count}", count=len(faults)))
    if from_logs:
        reading.notes.append(
            tr("Stems with no profile, drawn through their logs’ tops: {count}", count=from_logs)
        )
    return reading


def _profile_of_logs(stem: HarvestedStem) -> Profile:
    """Where the first log has no taper, it is taken as no thicker at the butt than at its top."""
    logs = stem.logs
    if not logs or not all(log.length_mm and log.diameter_mm for log in logs):
        return ()
    butt_mm = logs[0].diameter_mm + (logs[0].taper_mm_per_m or 0) * logs[0].length_mm / 1000
    ends = accumulate(log.length_mm for log in logs)
    return (0, butt_mm), *zip(ends, (log.diameter_mm for log in logs), strict=True)
