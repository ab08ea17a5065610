"""The choices beside the preview. The paper and the money are remembered."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QSettings, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QGroupBox,
    QListWidget,
    QListWidgetItem,
    QRadioButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.text import one_line
from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.sawing.figures.money import has_prices
from sawdesk.ui.diagram.rows import Index
from sawdesk.ui.palette import for_ticks
from sawdesk.ui.plain_text import tooltip

_SIZE, _SIDEWAYS, _MONEY = "output/paper", "output/sideways", "output/money"


class PaperOptions(QGroupBox):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__(tr("Paper"))
        settings = QSettings()
        self.size_box, self.way_box = QComboBox(), QComboBox()
        self.size_box.addItems(["A4", tr("Letter")])
        self.size_box.setCurrentIndex(settings.value(_SIZE, Paper.of_the_system().size) == "Letter")
        self.way_box.addItems([tr("Upright"), tr("Sideways")])
        self.way_box.setCurrentIndex(bool(settings.value(_SIDEWAYS, False, bool)))
        form = QFormLayout(self)
        form.addRow(tr("Size"), self.size_box)
        form.addRow(tr("Orientation"), self.way_box)
        for box in (self.size_box, self.way_box):
            box.currentIndexChanged.connect(self._remember)

    @property
    def paper(self) -> Paper:
        return Paper("Letter" if self.size_box.currentIndex() else "A4", bool(self.way_box.currentIndex()))

    def _remember(self) -> None:
        QSettings().setValue(_SIZE, self.paper.size)
        QSettings().setValue(_SIDEWAYS, self.paper.sideways)
        self.changed.emit()


class _TickDelegate(QStyledItemDelegate):
    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.palette = for_ticks(option.palette)


class SheetOptions(QWidget):
    """Which classes to print, and whether as saw sheets or as a wall chart."""

    changed = Signal()

    def __init__(self, job: Job, selected: str | None) -> None:
        super().__init__()
        self._names, self._selected = list(job.log_by_name), selected
        self.saw_sheets = QRadioButton(tr("A saw sheet for each class"))
        self.wall_chart = QRadioButton(tr("Wall chart"))
        self.money = QCheckBox(tr("Show money"))
        self.money.setChecked(bool(QSettings().value(_MONEY, True, bool)))
        self.every = QRadioButton(tr("All classes"))
        self.one = QRadioButton(tr("The selected class"))
        self.some = QRadioButton(tr("The classes ticked below"))
        self.classes = QListWidget()
        self.classes.setItemDelegate(_TickDelegate(self.classes))
        self.classes.setSpacing(1)
        self.classes.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.classes.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.classes.setAccessibleName(tr("Log classes"))
        for name in self._names:
            item = QListWidgetItem(one_line(name), self.classes)
            item.setToolTip(tooltip(name))
            item.setCheckState(Qt.CheckState.Checked)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(_group(tr("What to print"), [self.saw_sheets, self.wall_chart, self.money]))
        layout.addWidget(_group(tr("Log classes"), [self.every, self.one, self.some, self.classes]), 1)
        self.saw_sheets.setChecked(True)
        self.every.setChecked(True)
        self.money.setHidden(not has_prices(job))
        self.wall_chart.toggled.connect(self.money.setDisabled)
        self.wall_chart.toggled.connect(self.changed)
        self.money.toggled.connect(self._remember)
        for button in (self.every, self.one):
            button.toggled.connect(self._tick_to_match)
        self.classes.itemChanged.connect(self._follow_ticks)

    @property
    def names(self) -> list[str]:
        ticks = (self.classes.item(row).checkState() for row in range(len(self._names)))
        return [name for name, tick in zip(self._names, ticks, strict=True) if tick == Qt.CheckState.Checked]

    def _remember(self) -> None:
        QSettings().setValue(_MONEY, self.money.isChecked())
        self.changed.emit()

    def _tick_to_match(self, chosen: bool) -> None:
        if not chosen:
            return
        self.classes.blockSignals(True)
        for row, name in enumerate(self._names):
            ticked = self.every.isChecked() or name == self._selected
            self.classes.item(row).setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.classes.blockSignals(False)
        self.changed.emit()

    def _follow_ticks(self) -> None:
        self.some.setChecked(True)
        self.changed.emit()


def _group(title: str, widgets: Sequence[QWidget]) -> QGroupBox:
    group = QGroupBox(title)
    layout = QVBoxLayout(group)
    for widget in widgets:
        layout.addWidget(widget)
    return group
