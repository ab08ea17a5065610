"""Reads a harvester's file, and lets the user pick its logs by species and product."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QHeaderView,
    QProgressBar,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from sawdesk.files.harvester.stream import Path
from sawdesk.files.harvester.tally import Harvest, Kind, read_harvest
from sawdesk.model.language import tr
from sawdesk.model.limits import MAX_TALLY
from sawdesk.model.tally import TallyLog
from sawdesk.model.units import whole
from sawdesk.sawing.control import Control
from sawdesk.ui.document import Document
from sawdesk.ui.palette import for_ticks
from sawdesk.ui.plain_text import plain_label
from sawdesk.ui.tables.joining import JoinButtons
from sawdesk.ui.tasks import TaskRunner

# Some harvesters leave unclassified wood nameless, under the largest key that there is.
_UNCLASSIFIED = "2147483647"
# What harvesters in the Nordic countries, and elsewhere, call wood that is not for sawing.
_NOT_FOR_SAWING = re.compile(
    r"pulp|mass[ae]|kuitu|cel+ul|pulpa|energ|bio|fuel|firewood|br[äae]nsle|vrak|unclass|oklass|uklass"
    rf"|\b{_UNCLASSIFIED}$",
    re.I,
)
_STEPS = 1000
Check = Qt.CheckState


class HarvestDialog(QDialog):
    def __init__(self, parent: QWidget | None, document: Document, path: Path) -> None:
        super().__init__(parent)
        self._name, self._units = os.path.basename(path), document.job.units
        self.setWindowTitle(tr("Import: {name}", name=self._name))
        self._harvest = Harvest([], [])
        self.products: dict[Kind, QTreeWidgetItem] = {}
        self._counts: dict[Kind, int] = {}
        self.summary, self.bar = plain_label(tr("Reading…")), QProgressBar(maximum=_STEPS, textVisible=False)
        self.tree = QTreeWidget()
        self.tree.setAccessibleName(tr("Species and product"))
        self.tree.setHeaderLabels([tr("Species and product"), tr("Logs"), tr("Diameter"), tr("Length")])
        self.tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.tree.header().setMinimumSectionSize(14 * self.fontMetrics().averageCharWidth())
        self.tree.setPalette(for_ticks(self.tree.palette()))
        self.buttons = JoinButtons(self, document, tr("Import a tally"))
        self.buttons.chosen.connect(self._import)
        column = QVBoxLayout(self)
        column.addWidget(plain_label(tr("Tick the species and products that go to the saw.")))
        for widget in (self.tree, self.bar, self.summary, self.buttons):
            column.addWidget(widget)
        self._enable(False)
        self.resize(620, 460)
        self.runner = TaskRunner(self)
        self.runner.progressed.connect(lambda share: self.bar.setValue(round(share * _STEPS)))
        self.runner.busy_changed.connect(lambda: self.bar.setVisible(self.runner.busy))
        self.runner.finished.connect(self._show)
        self.runner.failed.connect(lambda cause: self.summary.setText(f"{self._name}: {cause}"))
        self.finished.connect(self.runner.cancel)

        def read(control: Control, report: Callable[[float], None]) -> Harvest:
            def progress(share: float) -> None:
                control.check()
                report(share)

            return read_harvest(path, progress)

        self.runner.start(read)

    def _show(self, harvest: Harvest) -> None:
        self._harvest = harvest
        by_species: dict[str, dict[str, list[TallyLog]]] = defaultdict(lambda: defaultdict(list))
        for kind, log in harvest.logs:
            by_species[kind.species][kind.product].append(log)
        for species, products in sorted(by_species.items()):
            branch = self._item(species, [log for logs in products.values() for log in logs])
            branch.setFlags(branch.flags() | Qt.ItemFlag.ItemIsAutoTristate)
            self.tree.addTopLevelItem(branch)
            for product, logs in sorted(products.items()):
                kind, leaf = Kind(species, product), self._item(_product_name(product), logs)
                branch.addChild(leaf)
                is_sawn = not _NOT_FOR_SAWING.search(f"{species} {product}")
                leaf.setCheckState(0, Check.Checked if is_sawn else Check.Unchecked)
                self.products[kind], self._counts[kind] = leaf, len(logs)
        self.tree.expandAll()
        self.tree.setFocus()
        self.tree.itemChanged.connect(self._count)
        self._count()

    def _item(self, name: str, logs: list[TallyLog]) -> QTreeWidgetItem:
        units = self._units
        diameters, lengths = [log.diameter_mm for log in logs], [log.length_mm for log in logs]
        return QTreeWidgetItem(
            [
                name or "–",
                whole(len(logs)),
                f"{units.setting_number(min(diameters))} – {units.setting(max(diameters))}",
                f"{units.length_number(min(lengths))} – {units.length(max(lengths))}",
            ]
        )

    def _ticked(self) -> set[Kind]:
        return {kind for kind, leaf in self.products.items() if leaf.checkState(0) == Check.Checked}

    def _count(self) -> None:
        count = sum(self._counts[kind] for kind in self._ticked())
        words = [tr("Logs ticked: {count} of {all}.", count=whole(count), all=whole(len(self._harvest.logs)))]
        if count > MAX_TALLY:
            words.append(tr("A tally holds at most {limit}.", limit=whole(MAX_TALLY)))
        if self._harvest.left_out:
            words.append(self._harvest.remark)
        self.summary.setText(" ".join(words))
        self._enable(0 < count <= MAX_TALLY)

    def _enable(self, enabled: bool) -> None:
        for button in (self.buttons.add_button, self.buttons.replace_button):
            button.setEnabled(enabled)

    def _import(self, keep: bool) -> None:
        ticked = self._ticked()
        self.buttons.join([log for kind, log in self._harvest.logs if kind in ticked], keep)


def _product_name(product: str) -> str:
    """A file that defines no products gives only their keys."""
    if product == _UNCLASSIFIED:
        return tr("Unclassified")
    return tr("Product {number}", number=product) if product.isdecimal() else product
