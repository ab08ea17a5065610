"""The menus and their commands."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import cast

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from sawdesk.model.language import tr
from sawdesk.model.units import Unit
from sawdesk.ui.forms.job_dialog import JobDialog
from sawdesk.ui.keeping import starting_jobs
from sawdesk.ui.keeping.preferences import preference, recent_files, set_preference
from sawdesk.ui.plain_text import menu_text, tooltip
from sawdesk.ui.tables.import_dialog import choose_and_import
from sawdesk.ui.tables.panels import TablePanel
from sawdesk.ui.unit_change import in_unit
from sawdesk.ui.window.help import show_about, show_guide
from sawdesk.ui.window.languages import available_languages
from sawdesk.ui.window.tabs import DIAGRAM
from sawdesk.ui.window.theme import apply_theme
from sawdesk.ui.window.workspace import Workspace


class Menus(QObject):
    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self._window, self._document = window, window.document
        self._table_actions: list[QAction] = []
        bar = window.menuBar()
        self._fill_file_menu(bar.addMenu(tr("&File")))
        self.edit_menu = bar.addMenu(tr("&Edit"))
        self._fill_edit_menu(self.edit_menu)
        self._fill_view_menu(bar.addMenu(tr("&View")))
        self._fill_settings_menu(bar.addMenu(tr("&Settings")))
        help_menu = bar.addMenu(tr("&Help"))
        self.guide = self._add(help_menu, tr("&Guide"), partial(show_guide, window), "F1")
        self.about = self._add(help_menu, tr("&About SawDesk"), partial(show_about, window))
        self._document.undo_stack.indexChanged.connect(self._follow_job)
        self._document.replaced.connect(self._follow_job)
        self._follow_job()

    def _add(self, menu: QMenu, text: str, run: Callable[[], object], *keys: str) -> QAction:
        """A command that first takes what is being typed."""

        def run_command() -> None:
            self._window.commit_pending_edits()
            run()

        action = menu.addAction(text)
        action.setShortcuts([QKeySequence(key) for key in keys])
        action.triggered.connect(run_command)
        return action

    def _add_options(
        self, menu: QMenu, options: Mapping[str, str], current: str, choose: Callable[[str], None]
    ) -> dict[str, QAction]:
        group, actions = QActionGroup(menu), {}
        for value, text in options.items():
            action = actions[value] = group.addAction(self._add(menu, text, partial(choose, value)))
            action.setCheckable(True)
            action.setChecked(value == current)
        return actions

    def _fill_file_menu(self, menu: QMenu) -> None:
        window, files = self._window, self._window.files
        self.new = self._add(menu, tr("&New"), partial(files.start_from, starting_jobs.new_job), "Ctrl+N")
        self.new_empty = self._add(
            menu, tr("New empty job"), partial(files.start_from, starting_jobs.empty_job)
        )
        self.open = self._add(menu, tr("&Open…"), files.choose_and_open, "Ctrl+O")
        self.recent, self.examples = menu.addMenu(tr("Open &recent")), menu.addMenu(tr("Open an e&xample"))
        self.recent.setToolTipsVisible(True)
        for name, title in starting_jobs.example_titles().items():
            self._add(self.examples, title, partial(window.open_example, name))
        menu.addSeparator()
        self.save = self._add(menu, tr("&Save"), files.save, "Ctrl+S")
        self.save_as = self._add(menu, tr("Save &as…"), files.save_as, "Ctrl+Shift+S")
        self.keep = self._add(menu, tr("&Keep as the start of new jobs…"), files.keep_for_new_jobs)
        menu.addSeparator()
        self._add(
            menu, tr("&Import pieces or logs…"), partial(choose_and_import, window, self._document), "Ctrl+I"
        )
        menu.addMenu(window.output.export_menu)
        menu.addSeparator()
        menu.addActions([window.output.preview_action, window.output.print_action, window.output.pdf_action])
        menu.addSeparator()
        self._add(menu, tr("&Quit"), window.close, "Ctrl+Q")
        self.file_menu = menu
        menu.aboutToShow.connect(self._refresh_file_menu)

    def _refresh_file_menu(self) -> None:
        self.new_empty.setVisible(starting_jobs.mill_file().exists())
        self.recent.clear()
        for path in recent_files():
            text = menu_text(f"{path.stem} ({path.parent.name or path.parent})")
            action = self._add(self.recent, text, partial(self._window.files.open, path))
            action.setToolTip(tooltip(str(path)))
        self.recent.setEnabled(not self.recent.isEmpty())

    def _fill_edit_menu(self, menu: QMenu) -> None:
        stack = self._document.undo_stack
        self.undo = self._add(menu, "", stack.undo, "Ctrl+Z")
        self.redo = self._add(menu, "", stack.redo, "Ctrl+Y", "Ctrl+Shift+Z")
        menu.addSeparator()
        self.job_details = self._add(menu, tr("&Job and prices…"), self._edit_job_details, "Ctrl+J")
        menu.addSeparator()
        menu.aboutToShow.connect(self._refresh_edit_menu)

    def _refresh_edit_menu(self) -> None:
        """Offer the commands of the table that is being worked in."""
        window = self._window
        for action in self._table_actions:
            self.edit_menu.removeAction(action)
        focus = window.focusWidget()
        tables = [panel for panel in window.findChildren(TablePanel) if focus and panel.isAncestorOf(focus)]
        self._table_actions = tables[0].edit_actions if tables else []
        self.edit_menu.addActions(self._table_actions)

    def _edit_job_details(self) -> None:
        dialog = JobDialog(self._window, self._document)
        dialog.exec()
        dialog.deleteLater()

    def _fill_view_menu(self, menu: QMenu) -> None:
        window = self._window
        for index in range(window.tabs.count()):
            self._add(menu, window.tabs.tabText(index), partial(self._show_tab, index), f"Ctrl+{index + 1}")
        menu.addSeparator()
        self.next_log = self._add(menu, tr("&Next log class"), partial(self._step_log, 1), "Ctrl+PgDown")
        self._add(menu, tr("&Previous log class"), partial(self._step_log, -1), "Ctrl+PgUp")
        menu.addSeparator()
        self._add(menu, tr("Choose the &method"), self._choose_method, "Ctrl+M")
        self.own_setup = self._add(menu, tr("Your own &set-up"), self._toggle_setup, "Ctrl+U")
        self._add(menu, tr("Next part of the window"), partial(window.focus_next_part, 1), "F6")
        self._add(menu, tr("Previous part of the window"), partial(window.focus_next_part, -1), "Shift+F6")

    def _show_tab(self, index: int) -> None:
        self._window.tabs.setCurrentIndex(index)
        self._window.tabs.currentWidget().setFocus()

    def _step_log(self, step: int) -> None:
        names, selected = list(self._document.job.log_by_name), self._document.selected_log
        if selected is not None:
            self._document.select_log(names[(names.index(selected) + step) % len(names)])

    def _toggle_setup(self) -> None:
        button, shown = self._window.diagram.view_bar.own_setup, self._window.diagram.isVisible()
        self._window.tabs.setCurrentIndex(DIAGRAM)
        button.setChecked(not (shown and button.isChecked()))

    def _choose_method(self) -> None:
        self._window.method.setFocus()
        self._window.method.showPopup()

    def _fill_settings_menu(self, menu: QMenu) -> None:
        units = {"mm": tr("Millimetres"), "cm": tr("Centimetres"), "in": tr("Inches and feet")}
        self.units = self._add_options(menu.addMenu(tr("&Unit")), units, "", self._set_unit)
        languages, marks = available_languages(), {"point": tr("Point: 2.5"), "comma": tr("Comma: 2,5")}
        themes = {"light": tr("Light"), "dark": tr("Dark")}
        # One who has landed in a language that they cannot read must still find the way back.
        title = tr("&Language")
        title += "" if title == "&Language" else " (Language)"
        self.languages = self._add_preference(menu.addMenu(title), "language", languages)
        self.decimal_marks = self._add_preference(menu.addMenu(tr("&Decimal mark")), "decimal_mark", marks)
        self.themes = self._add_preference(menu.addMenu(tr("&Theme")), "theme", themes)

    def _add_preference(self, menu: QMenu, key: str, options: Mapping[str, str]) -> dict[str, QAction]:
        choices = {"": tr("As the system"), **options}
        return self._add_options(menu, choices, preference(key), partial(self._set_preference, key))

    def _set_preference(self, key: str, value: str) -> None:
        set_preference(key, value)
        if key == "theme":
            apply_theme()
        else:
            self._window.language_changed.emit()

    def _set_unit(self, unit: str) -> None:
        set_preference("unit", unit)
        self._document.edit(in_unit(self._document.job, cast(Unit, unit)), tr("Change the unit"))

    def _follow_job(self) -> None:
        stack = self._document.undo_stack
        self.own_setup.setEnabled(self._window.diagram.editing.editable)
        self.undo.setEnabled(stack.canUndo())
        self.redo.setEnabled(stack.canRedo())
        undone, redone = menu_text(stack.undoText()), menu_text(stack.redoText())
        self.undo.setText(tr("&Undo: {edit}", edit=undone) if undone else tr("&Undo"))
        self.redo.setText(tr("&Redo: {edit}", edit=redone) if redone else tr("&Redo"))
        self.units[self._document.job.units.unit].setChecked(True)
