"""The operator's sheet for a class's set-up. It has only the cuts that are the same in every log."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF

from sawdesk.drawing.scene import Scene
from sawdesk.drawing.sheets.cut_table import LARGE, cut_groups, cut_strips
from sawdesk.drawing.sheets.facts import saw_line
from sawdesk.drawing.sheets.layout import Flow, Page, fill, fill_evenly, text_strip
from sawdesk.drawing.sheets.report import title_strips
from sawdesk.drawing.sheets.scaled_diagram import REDUCTIONS, ScaledDiagram
from sawdesk.drawing.sheets.text import Text
from sawdesk.model import limits
from sawdesk.model.caching import lock_free_cached
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.units import percent, whole
from sawdesk.planning.tally import wording
from sawdesk.planning.tally.outlook import Outlook
from sawdesk.sawing.cuts.sequence import CutSequence, setup_sequence
from sawdesk.sawing.soundness import require_sound

_GUTTER = 12.0


@dataclass(frozen=True, eq=False)
class _SetupScene(Scene):
    """One log's boards, with only the set-up's cuts numbered."""

    setup_cuts: CutSequence | None = None

    @lock_free_cached
    def sequence(self) -> CutSequence | None:
        return self.setup_cuts


@dataclass(frozen=True)
class SetupSheet:
    """Starts its own page. Some log of the class must give a board."""

    job: Job
    outlook: Outlook

    def lay_out(self, flow: Flow, date: str) -> None:
        body = flow.body
        flow.add_sheet(lambda: self._pages(body, date))

    def _pages(self, body: QRectF, date: str) -> Iterator[Page]:
        """The diagram and the cuts share two columns under the head."""
        job, scene, width = self.job, self._scene(), body.width()
        assert scene.sequence is not None
        title = tr("Set-up for class {name}", name=self.outlook.run.log)
        lines = self._about_the_logs(), saw_line(job), *wording.warnings(job)
        head = [
            *title_strips(title, job, date, width),
            *(text_strip(Text(line, width, 10), 1) for line in lines),
            text_strip(Text(wording.setup_words(job, self.outlook.run.setup), width, 15, bold=True), 8),
        ]
        half = (width - _GUTTER) / 2
        diagrams = [ScaledDiagram(scene, reduction) for reduction in REDUCTIONS]
        fitting = (
            each for each in diagrams if each.size.width() <= half and each.size.height() <= body.height() / 2
        )
        about = tr(
            "The picture shows the largest log. Edge, resaw and trim each flitch and slice to the best "
            "boards that it gives: those cuts differ from log to log."
        )
        waiting = [
            next(fitting, diagrams[-1]).strip(half),
            text_strip(Text(" ".join([about, *scene.sequence.notes]), half), 6),
            *cut_strips(job, cut_groups(job, scene.sequence), half, LARGE),
        ]
        while waiting:
            page = Page()
            top = fill(page, body, head, must=True)[1] + 8
            columns = [
                QRectF(left, top, half, body.bottom() - top) for left in (body.left(), body.right() - half)
            ]
            waiting = fill_evenly(page, columns, waiting, must=True)
            head = [text_strip(Text(tr("{title}, continued", title=title), width, 13, bold=True))]
            yield page

    def _scene(self) -> Scene:
        run = self.outlook.run
        sawn = [(log, pattern) for log, pattern in zip(run.logs, run.patterns, strict=True) if pattern.blocks]
        largest, pattern = max(sawn, key=lambda each: each[0].diameter_mm)
        require_sound(self.job, largest, pattern)
        cuts = setup_sequence(self.job, envelope([log for log, _ in sawn]), run.setup)
        return _SetupScene(self.job, largest, pattern, cuts)

    def _about_the_logs(self) -> str:
        logs, units = self.outlook.run.logs, self.job.units
        diameters, lengths = [log.diameter_mm for log in logs], [log.length_mm for log in logs]
        return tr(
            "Logs: {count}. Small ends from {thin} to {thick} over bark, lengths from {short} to {long}. "
            "Expected yield {percent}.",
            count=whole(len(logs)),
            thin=units.setting(min(diameters)),
            thick=units.setting(max(diameters)),
            short=units.length(min(lengths)),
            long=units.length(max(lengths)),
            percent=percent(self.outlook.totals.yield_percent or 0),
        )


def envelope(logs: Sequence[LogClass]) -> LogClass:
    """A log that holds each of them, so that the settings which open it serve them all."""
    butts = [(log.wood_radius(log.length_mm) + log.bark_mm, math.sqrt(log.ovality)) for log in logs]
    across, up = (
        max(butt / stretch for butt, stretch in butts),
        max(butt * stretch for butt, stretch in butts),
    )
    butt_mm, length = 2 * math.sqrt(across * up), max(log.length_mm for log in logs)
    # Only a butt past the limit on diameters needs a taper.
    diameter = max(min(butt_mm, limits.DIAMETER.most), limits.DIAMETER.least)
    taper = min(max(butt_mm - diameter, 0) * 1000 / length, limits.TAPER.most)
    ovality = min(max(round(up / across, 9), limits.OVALITY.least), limits.OVALITY.most)
    sweep = max(log.sweep_mm for log in logs)
    return LogClass(logs[0].name, diameter, length, taper_mm_per_m=taper, ovality=ovality, sweep_mm=sweep)
