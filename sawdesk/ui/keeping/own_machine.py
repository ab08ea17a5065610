"""The mill's own machine, which is remembered for new jobs."""

from __future__ import annotations

import json

from PySide6.QtCore import QObject

from sawdesk.model.job import Job
from sawdesk.model.presets import MACHINE_KEYS, Machine, machine_of, on_machine, preset_of
from sawdesk.model.saw import Saw
from sawdesk.model.setup_rows import with_saw
from sawdesk.ui.document import Document
from sawdesk.ui.keeping.preferences import preference, set_preference

# The machine that was set last, and the last that was no preset: trying a preset does not lose typed figures.
_LAST, _TYPED = "machine/last", "machine/typed"


def remember_machine(saw: Saw) -> None:
    preset, machine = preset_of(saw), json.dumps(machine_of(saw))
    set_preference(_LAST, "" if preset == "none" else machine)
    if preset is None:
        set_preference(_TYPED, machine)


def on_own_machine(job: Job) -> Job:
    machine = _recall(_LAST)
    return job if machine is None else with_saw(job, on_machine(job.saw, machine))


def typed_machine() -> Machine | None:
    return _recall(_TYPED)


def _recall(key: str) -> Machine | None:
    """None also for a damaged entry."""
    try:
        stored = json.loads(preference(key))
        return machine_of(Saw("live", **{key: stored[key] for key in MACHINE_KEYS}))
    except (ValueError, TypeError, KeyError):
        return None


class MachineKeeper(QObject):
    """Remembers each change to a machine with limits, unless it is undone. Opening a job is no change."""

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._start()
        document.replaced.connect(self._start)
        document.undo_stack.indexChanged.connect(self._follow)

    def _start(self) -> None:
        self._opened = self._seen = self._document.job.saw
        self._remembered = {key: preference(key) for key in (_LAST, _TYPED)}

    def _follow(self) -> None:
        before, saw = self._seen, self._document.job.saw
        self._seen = saw
        if machine_of(saw) == machine_of(before) or preset_of(saw) == preset_of(before) == "none":
            return
        if machine_of(saw) != machine_of(self._opened) or not self._document.undo_stack.canRedo():
            remember_machine(saw)
            return
        for key, machine in self._remembered.items():
            set_preference(key, machine)
