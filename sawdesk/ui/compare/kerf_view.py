"""What a thinner blade is worth: yield and margin against kerf."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QCheckBox

from sawdesk.drawing.sheets.report import Element
from sawdesk.drawing.sheets.result_elements import table_element
from sawdesk.drawing.sheets.study_chart import ChartData, Plot
from sawdesk.files.result_table import (
    ResultTable,
    Value,
    difference,
    figure_columns,
    figure_values,
    size_column,
)
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.planning.studies.diameters import coarse_first
from sawdesk.planning.studies.figures import Figures, Solved
from sawdesk.planning.studies.kerfs import Blade, kerf_of, kerf_step, kerf_steps, sweep_kerfs, with_kerf
from sawdesk.ui.compare.chart import Chart
from sawdesk.ui.compare.fields import LogChooser, button, chooser, named
from sawdesk.ui.compare.pattern_panel import PatternPanel, ask_pattern
from sawdesk.ui.compare.study import Study
from sawdesk.ui.compare.view import StudyView
from sawdesk.ui.document import Document
from sawdesk.ui.results import Results

# Until a kerf is clicked, the view weighs one that is this much thinner than today's.
_THINNER_MM = 1


class KerfView(StudyView):
    _kerfs: list[float]
    _kerf: float

    def __init__(self, document: Document, results: Results, question: str) -> None:
        super().__init__(document, results, question)
        self.study: Study[float, Figures] = self.new_study()
        self._pattern: Study[LogClass, Solved] = self.new_study(counted=False)
        self._clicked: float | None = None
        self.log_chooser = LogChooser(document)
        self.all_classes = QCheckBox(tr("Chart the average of all classes"))
        self.all_classes.setChecked(True)
        self.all_classes.toggled.connect(self.refresh)
        self.blade = chooser(self._choose_blade, tr("Main saw"), tr("Rip saw"))
        self._blade_field = named(tr("Blade"), self.blade)
        for control in (self._blade_field, named(tr("Log class"), self.log_chooser), self.all_classes):
            self.controls.addWidget(control)
        self.controls.addStretch()
        self.chart, self.panel = Chart(question), PatternPanel()
        self.chart.picked.connect(self._pick)
        self.adopt_button = button(tr("Use this kerf"), self._adopt)
        self.panel.column.addWidget(self.adopt_button)
        self.panel.stand_beside(self.chart, self.body)

    def forget_entries(self) -> None:
        self._clicked = None

    def ask(self) -> None:
        job = self.job
        self._blade_field.setVisible(job.saw.rip_kerf_mm is not None)
        self.require_wood()
        blade, logs = self._blade, job.logs if self.all_classes.isChecked() else (self.log,)
        self._kerfs = kerf_steps(job, blade)
        near = self._today - _THINNER_MM if self._clicked is None else self._clicked
        self._kerf = min(self._kerfs, key=lambda kerf: abs(kerf - near))
        wanted = list(dict.fromkeys([self._today, *coarse_first(self._kerfs)]))
        # Adopting a kerf changes none of the answers.
        basis = with_kerf(job, blade, 0), blade, logs
        self.study.ask(basis, wanted, partial(sweep_kerfs, job, blade, logs))
        ask_pattern(self._pattern, with_kerf(job, blade, self._kerf), self.log)

    def draw(self) -> None:
        self.chart.show_chart(self._chart(), self._kerf)
        caption = f"{self.log.name}  ·  " + tr("Kerf {size}", size=self.job.units.size(self._kerf))
        tried = with_kerf(self.job, self._blade, self._kerf)
        self.panel.show_pattern(caption, tried, self.log, self._pattern.found.get(self.log))
        self.adopt_button.setEnabled(self._kerf != self._today)

    def answer(self) -> str:
        size, columns = self.job.units.size, figure_columns(self.job)
        if self._kerf == self._today:
            return tr("The kerf is {kerf} today. Click the chart to weigh another.", kerf=size(self._today))
        today, tried = self.study.found[self._today], self.study.found[self._kerf]
        words = {
            "kerf": size(self._kerf),
            "today": size(self._today),
            "points": columns["yield_percent"].change("").text(tried.yield_percent - today.yield_percent),
        }
        if not self.priced:
            return tr("A kerf of {kerf}, not {today}, changes the yield by {points}.", **words)
        return tr(
            "A kerf of {kerf}, not {today}, changes the yield by {points} and a log’s margin by {amount}.",
            amount=columns["margin"].change("").text(tried.margin - today.margin),
            **words,
        )

    def notes(self) -> list[str]:
        if self.all_classes.isChecked():
            notes = [tr("The average is over one log of each class.")]
        else:
            notes = [tr("The figures are for {log}.", log=quoted(self.log.name))]
        notes.append(tr("The dashed line is today’s kerf."))
        if self.job.saw.rip_kerf_mm is None:
            notes.append(tr("The rip saw’s kerf changes with the main saw’s."))
        elif self._blade == "main":
            notes.append(tr("Only the main saw’s kerf changes, not the rip saw’s."))
        else:
            notes.append(tr("Only the rip saw’s kerf changes, not the main saw’s."))
        return notes

    def tables(self) -> list[ResultTable]:
        every = figure_columns(self.job)
        figures = {name: every[name] for name in ("yield_percent", "margin") if name in every}
        changes = (
            column.change(tr("Change: {figure}", figure=column.heading)) for column in figures.values()
        )
        today = figure_values(self.study.found.get(self._today), figures)
        rows: list[list[Value]] = []
        for kerf in self._kerfs:
            values = figure_values(self.study.found.get(kerf), figures)
            rows.append([kerf, *values, *map(difference, today, values)])
        return [
            ResultTable(tr("Kerfs"), [size_column(tr("Kerf"), self.job), *figures.values(), *changes], rows)
        ]

    def elements(self) -> list[Element]:
        chart = self._chart()
        # Every half millimetre, or every 0.025 in, keeps the study to one page.
        step = 5 * kerf_step(self.job)
        kept = (self._today, self._kerf)
        rows = zip(self._kerfs, chart.table.rows, strict=True)
        printed = [row for kerf, row in rows if kerf in kept or round(kerf / step, 3) % 1 == 0]
        return [chart.picture(), table_element(replace(chart.table, rows=printed))]

    @property
    def _blade(self) -> Blade:
        return "rip" if self.blade.currentIndex() and self.job.saw.rip_kerf_mm is not None else "main"

    @property
    def _today(self) -> float:
        return kerf_of(self.job, self._blade)

    def _chart(self) -> ChartData:
        (table,) = self.tables()
        plots = [
            Plot(column, (place,))
            for place, column in enumerate(table.columns)
            if place and not column.signed
        ]
        return ChartData(table, plots, (self._kerfs[0], self._kerfs[-1]), {self._today: tr("Today")})

    def _choose_blade(self) -> None:
        self._pick(None)

    def _pick(self, kerf_mm: float | None) -> None:
        self._clicked = kerf_mm
        self.refresh()

    def _adopt(self) -> None:
        self._clicked = self._kerf
        self.document.edit(with_kerf(self.document.job, self._blade, self._kerf), tr("Change the kerf"))
