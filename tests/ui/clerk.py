"""A hurried clerk, who works the whole program at random and seldom waits for it."""

import random

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox, QDialog, QFileDialog, QInputDialog, QMessageBox, QPushButton

from sawdesk.ui.output.print_dialog import PrintDialog
from sawdesk.ui.window.tabs import COMPARE, DIAGRAM, ORDER

_BAD = ("", "abc", "-5", "0", "1e99", "nan", "1,2,3", "=A1", "<b>x", "5/0")
_GOOD = {
    "name": ("plank", "beam", "A & B", "30 cm", "=A1", "50x150"),
    "thickness_mm": ("25 mm", "38 mm", "5 cm", '2"', "900 mm"),
    "width_mm": ("100 mm", "7.5 cm", '6"', "125 mm"),
    "diameter_mm": ("240 mm", "31 cm", '13"', "60 mm"),
    "length_mm": ("3 m", "12'", "4 m"),
    "lengths_mm": ("2 m; 3 m", "2.4 m"),
    "bark_mm": ("5 mm", "1 cm"),
    "quantity": ("0", "12", "150"),
    "stock": ("0", "3", "500"),
    "cost": ("12", "30"),
    "price_per_m3": ("200", "350"),
}
_BLOCKS = (
    "lath\t25 mm\t50 mm\t40\r\npost\t75 mm\t75 mm\t10\r\n",
    "Thickness (mm)\tWidth (mm)\tQuantity\n30\t90\t20\n45\tx\t5\n",
    "big\t36 cm\t3 m\nsmall\t22 cm\t3 m\n",
    "4 cm",
    "one\ntwo\nthree",
)


class Clerk:
    """Each method in `ACTIONS` is one thing that the clerk does."""

    ACTIONS = (
        *("type_in_cell", "type_in_cell", "type_in_cell", "paste", "use_table_command", "set_saw"),
        *("undo", "undo", "redo", "set_method", "set_unit", "set_preference", "select_log", "choose_pattern"),
        *("step_cuts", "show_tab", "compare", "compare", "plan", "stop_or_continue", "export", "pause"),
        *("save", "open_another"),
    )

    def __init__(self, desk, seed, folder, monkeypatch):
        self.desk, self.document, self.folder = desk, desk.document, folder
        self.random, self.files = random.Random(seed), []
        # How many questions are asked depends on the machine's speed, and must not change what is done.
        self._answers = random.Random(seed)
        monkeypatch.setattr(QMessageBox, "exec", lambda box: self._answer(box))
        monkeypatch.setattr(QDialog, "exec", lambda dialog: dialog.accept())
        monkeypatch.setattr(QFileDialog, "getSaveFileName", self._name_file)
        monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: (self._answers.choice("AB"), True))

    @property
    def window(self):
        return self.desk.window

    def tab(self, index):
        self.window.tabs.setCurrentIndex(index)
        return self.window.tabs.contents[index]

    def type_in_cell(self):
        view = self._go_to_cell()
        key = view.rows.columns[view.currentIndex().column()].key
        text = self.random.choice(_GOOD.get(key, ("1",)) if self.random.random() < 0.8 else _BAD)
        QTest.keyClick(view, Qt.Key.Key_F2)
        if (editor := view.indexWidget(view.currentIndex())) is not None:
            editor.setText(text)
            if key := self.random.choice([Qt.Key.Key_Return, Qt.Key.Key_Tab, Qt.Key.Key_Down, None]):
                QTest.keyClick(editor, key)

    def paste(self):
        view = self._go_to_cell()
        QGuiApplication.clipboard().setText(self.random.choice(_BLOCKS))
        view.parent().commands.paste.trigger()

    def use_table_command(self):
        commands = self._go_to_cell().parent().commands
        self.random.choice([action for group in commands.groups for action in group]).trigger()

    def set_saw(self):
        saw = self.window.saw
        kind, *flags = (saw.details.fields[key] for key in ("kind", "resaw", "symmetric"))
        field = self.random.choice([saw.kerf, saw.rip_kerf, saw.objective, kind, *flags])
        if isinstance(field, QComboBox):
            self._choose(field)
        elif field in flags:
            field.click()
        else:
            field.setText(self.random.choice(("3 mm", '1/8"', "0", "0.6 cm", *_BAD[:3])))
            QTest.keyClick(field, Qt.Key.Key_Return)

    def undo(self):
        for _ in range(self.random.randint(1, 3)):
            self.window.menus.undo.trigger()

    def redo(self):
        self.window.menus.redo.trigger()

    def set_method(self):
        self._choose(self.window.toolbar.method)

    def set_unit(self):
        self.window.commit_pending_edits()
        before = self.document.job
        self.random.choice(list(self.window.menus.units.values())).trigger()
        self.window.commit_pending_edits()
        after = self.document.job
        assert (after.pieces, after.logs, after.saw) == (before.pieces, before.logs, before.saw)

    def set_preference(self):
        menus = self.window.menus
        options = self.random.choice([menus.languages, menus.themes, menus.decimal_marks])
        self.random.choice(list(options.values())).trigger()

    def select_log(self):
        self.window.menus.next_log.trigger()

    def choose_pattern(self):
        cards, share = self.tab(DIAGRAM).alternatives, self.random.random()
        if cards.cards.rows:
            place = cards.visualRect(cards.cards.index(int(share * len(cards.cards.rows))))
            QTest.mouseClick(cards.viewport(), Qt.MouseButton.LeftButton, pos=place.center())

    def step_cuts(self):
        slider = self.tab(DIAGRAM).step_bar.slider
        slider.setValue(round(self.random.random() * slider.maximum()))

    def show_tab(self):
        self.tab(self.random.choice([DIAGRAM, ORDER, COMPARE]))

    def compare(self):
        """Asks a question or stays with the last one, and presses any of its buttons."""
        tab, share = self.tab(COMPARE), self.random.random()
        if self.random.random() < 0.5:
            self.random.choice(tab.questions.buttons()).click()
        buttons = [
            each for each in tab.view.findChildren(QPushButton) if each.isVisible() and each.isEnabled()
        ]
        if buttons:
            buttons[int(share * len(buttons))].click()
        self._close_print_dialogs()

    def plan(self):
        tab = self.tab(ORDER)
        if self.random.random() < 0.2:
            tab.limit.setValue(self.random.randint(0, 3))
        (tab.cancel_button if tab.busy else tab.plan_button).click()

    def stop_or_continue(self):
        self.window.search_status.button.click()

    def export(self):
        output = self.window.output
        self.random.choice([output.pdf_action, output.xlsx_action, output.svg_action]).trigger()
        self.pause()
        for dialog in self.window.findChildren(PrintDialog):
            dialog.pdf_button.click()
        self.pause()
        self._close_print_dialogs()

    def pause(self):
        QTest.qWait(self.random.choice([0, 5, 40]))

    def save(self):
        self.random.choice([self.window.menus.save, self.window.menus.save_as]).trigger()

    def open_another(self):
        menus, share = self.window.menus, self.random.random()
        jobs = [path for path in self.files if path.suffix == ".sawdesk"]
        if share < 0.15:
            menus.new.trigger()
        elif share < 0.6 or not jobs:
            menus.examples.actions()[int(share * 100) % 3].trigger()
        else:
            self.window.commit_pending_edits()
            self.window.files.open(jobs[-1])

    def _go_to_cell(self):
        view = self.random.choice([self.window.pieces, self.window.logs]).view
        view.commit_pending_edit()
        view.setFocus()
        row = int(self.random.random() * view.rows.rowCount())
        columns = view.shown_columns()
        view.select([row], [columns[int(self.random.random() * len(columns))]])
        return view

    def _choose(self, box):
        box.setCurrentIndex(self.random.randrange(box.count()))
        box.activated.emit(box.currentIndex())

    def _close_print_dialogs(self):
        for dialog in self.window.findChildren(PrintDialog):
            dialog.reject()

    def _answer(self, box):
        self._answers.choice(box.buttons()).click()

    def _name_file(self, _parent, _title, offered, _kinds):
        self.files.append(self.folder / f"{len(self.files)}.{offered.rpartition('.')[2]}")
        return str(self.files[-1]), ""
