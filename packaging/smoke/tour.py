"""The steps that both packages must pass."""

from __future__ import annotations

import argparse
import json
import subprocess
import time
import zipfile
from pathlib import Path
from statistics import median
from typing import Protocol

from installers.workshop import VERSION, option_parser, pinned_python, run
from launch import ROOT
from sawdesk.sawing.cache import SUFFIX
from smoke.desktop import Desktop, check

USER = "José da Silva"
JOB = "pedido março.sawdesk"
_TALLY_JOB, _STEMS_JOB = "pine.sawdesk", "stems.sawdesk"
_EXAMPLES = {JOB: "novak-plain", _TALLY_JOB: "pine-tally", _STEMS_JOB: "spruce-stems"}
_START_TARGET_SECONDS = 3
_NOVAK_COST_AT_MOST = 4215.21
_HARVESTER_FILE = """<?xml version="1.0" encoding="utf-8"?>
<HarvestedProduction xmlns="urn:skogforsk:stanford2010" diameterUnit="mm" lengthUnit="cm"><Machine><Stem>
<SingleTreeProcessedStem><Log><LogMeasurement logMeasurementCategory="Machine">
<LogDiameter logDiameterCategory="Top ob">300</LogDiameter><LogLength>400</LogLength>
</LogMeasurement></Log></SingleTreeProcessedStem></Stem></Machine></HarvestedProduction>
"""
_WRITE_LIST = """
import sys, xlsxwriter
with xlsxwriter.Workbook(sys.argv[1]) as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["Nome", "Espessura (cm)", "Largura (cm)", "Quantidade"])
    sheet.write_row(1, 0, ["Tábua", 2, 9, 40])
"""


class Installation(Protocol):
    """SawDesk on a computer of its own. Each path is the one that leads there from outside."""

    program: Path
    documents: Path
    settings: Path
    error_log: Path

    def command(self, *arguments: str) -> str:
        """Run the console program in `documents`, and return what it prints."""

    def start(self, folder: Path) -> subprocess.Popen[bytes]:
        """Open the window, from that folder."""

    def double_click(self, name: str) -> subprocess.Popen[bytes]:
        """Open one of the documents by its file type."""


def read_options(purpose: str | None, start_limit: float = _START_TARGET_SECONDS) -> argparse.Namespace:
    parser = option_parser(purpose)
    parser.add_argument(
        "--start-limit",
        type=float,
        default=start_limit,
        metavar="SECONDS",
        help="how long a start may take to its first diagram (default: %(default)s)",
    )
    parser.add_argument(
        "--earlier",
        type=lambda package: Path(package).resolve(),
        metavar="PACKAGE",
        help="the package of an earlier release, from which to try an upgrade as well",
    )
    return parser.parse_args()


def check_start_time(seconds: float, limit: float) -> None:
    """The last check of a run, so that a busy machine hides no other result."""
    check(seconds <= limit, f"a start takes {seconds:.1f} s to its first diagram, of {limit:g} s allowed")


def take_tour(sawdesk: Installation, desktop: Desktop, work: Path) -> float:
    """Returns the seconds to the first diagram: of the first start or a later one, whichever is longer."""
    put_examples(sawdesk)
    (sawdesk.documents / "harvest.hpr").write_text(_HARVESTER_FILE, "utf-8")
    run(pinned_python(work), "-c", _WRITE_LIST, sawdesk.documents / "list.xlsx")
    before = _file_times(sawdesk.program)
    _check_licences(sawdesk.program / "licences")
    _check_qt_parts(sawdesk.program)
    seconds = max(_time_first_start(sawdesk, desktop), _time_later_starts(sawdesk, desktop))
    _use_commands(sawdesk)
    _use_window(sawdesk, desktop)
    _use_tally_and_stems(sawdesk, desktop)
    errors = sawdesk.error_log.read_text("utf-8") if sawdesk.error_log.exists() else ""
    check(not errors, f"the error log is empty {errors}")
    check(sawdesk.settings.exists(), "the settings are in the user's folder")
    check(not _compiled_kernels(sawdesk), "the shipped kernels served for all of it")
    check(_file_times(sawdesk.program) == before, "nothing was written to the install folder")
    return seconds


def put_examples(sawdesk: Installation) -> None:
    sawdesk.documents.mkdir(parents=True, exist_ok=True)
    for name, example in _EXAMPLES.items():
        (sawdesk.documents / name).write_bytes((ROOT / f"resources/examples/{example}.sawdesk").read_bytes())


def users_files(sawdesk: Installation) -> dict[Path, bytes]:
    return {path: path.read_bytes() for path in (sawdesk.settings, sawdesk.documents / JOB) if path.exists()}


def _file_times(folder: Path) -> dict[Path, float]:
    return {path: path.lstat().st_mtime for path in folder.rglob("*")}


def _check_licences(folder: Path) -> None:
    bundled = ("Python", "PySide6_Essentials", "numpy", "numba", "llvmlite", "highspy", "pyqtgraph")
    check(all(any(folder.glob(f"{name}/*")) for name in bundled), "the libraries' licences are installed")
    check("LESSER GENERAL" in (folder / "LGPL-3.0.txt").read_text("utf-8"), "so is Qt's LGPL")


def _check_qt_parts(program: Path) -> None:
    """Qt says nothing when one of these is missing: icons are blank, or its own buttons stay in English."""
    parts = ("*Qt6Svg.*", "*qsvg.*", "*qsvgicon.*", "qtbase_es.qm", "qtbase_pt_BR.qm")
    check(all(any(program.rglob(part)) for part in parts), "Qt's SVG plugins and translations are installed")


def _time_first_start(sawdesk: Installation, desktop: Desktop) -> float:
    began = time.monotonic()
    window = sawdesk.start(sawdesk.documents)
    desktop.wait_until(desktop.shows_diagram, "the first diagram")
    seconds = time.monotonic() - began
    desktop.photograph("first-start")
    print(f"First start: {seconds:.1f} s.")
    quit_window(window, desktop)
    return seconds


def _time_later_starts(sawdesk: Installation, desktop: Desktop) -> float:
    seconds = []
    for folder in (sawdesk.program, sawdesk.documents.parent, sawdesk.program.parent):
        began = time.monotonic()
        window = sawdesk.start(folder)
        desktop.wait_until(desktop.shows_diagram, "the first diagram")
        seconds.append(time.monotonic() - began)
        desktop.photograph("start")
        quit_window(window, desktop)
    print("Later starts:", ", ".join(f"{each:.1f} s" for each in seconds), end=". ")
    print(f"The target is {_START_TARGET_SECONDS} s.")
    return median(seconds)


def _compiled_kernels(sawdesk: Installation) -> list[Path]:
    """Those that the user's own runs have compiled."""
    found = sawdesk.documents.parent.rglob(f"*{SUFFIX}")
    return [path for path in found if not path.is_relative_to(sawdesk.program)]


def quit_window(window: subprocess.Popen[bytes], desktop: Desktop) -> None:
    desktop.wait_for_window("– SawDesk")
    desktop.press("ctrl+q")
    desktop.wait_until(lambda: window.poll() is not None and not desktop.shows_diagram(), "the program's end")
    check(window.returncode == 0, "the window opens, draws a diagram and closes")


def _use_commands(sawdesk: Installation) -> None:
    check(sawdesk.command("--version").strip() == f"SawDesk {VERSION}", "the version is right")
    patterns = json.loads(sawdesk.command("solve", JOB, "--json", "--pdf", "sheets.pdf"))["patterns"]
    check([69 <= each["yield_percent"] < 75 for each in patterns] == [True] * 6, "solve: six good patterns")
    check("40 cm" in _text_of(sawdesk.documents / "sheets.pdf"), "solve: the PDF has its text")
    plan = json.loads(sawdesk.command("plan", JOB, "--json", "--xlsx", "plan.xlsx"))
    check(0 < plan["cost"] <= _NOVAK_COST_AT_MOST and not any(plan["shortfall"].values()), "plan: its cost")
    check(zipfile.is_zipfile(sawdesk.documents / "plan.xlsx"), "plan: the workbook is written")
    (piece,) = json.loads(sawdesk.command("read-pieces", "list.xlsx", "--json"))["pieces"]
    check((piece["name"], piece["width_mm"]) == ("Tábua", 90), "read-pieces: the xlsx is read")


def _use_window(sawdesk: Installation, desktop: Desktop) -> None:
    window = sawdesk.double_click(JOB)
    desktop.wait_until(desktop.shows_diagram, "the job's diagram")
    desktop.wait_for_window(f"^{JOB} – SawDesk")
    _import_list(desktop)
    desktop.press("ctrl+s")
    desktop.wait_for_window(f"^{JOB} – SawDesk")
    plan_and_save(desktop)
    job = json.loads((sawdesk.documents / JOB).read_text("utf-8"))
    check(job["pieces"][-1]["name"] == "Tábua", "window: the job opens by its type, and takes an xlsx")
    check(job["plan"]["plan"]["lines"], "window: the order is planned and saved")
    _export_pdf(desktop, sawdesk.documents / "order.pdf")
    check("Tábua" in _text_of(sawdesk.documents / "order.pdf"), "window: the plan's PDF has its text")
    quit_window(window, desktop)


def plan_and_save(desktop: Desktop) -> None:
    desktop.press("ctrl+2", "space")
    desktop.wait_for_window(rf"^{JOB}\*")
    desktop.photograph("plan")
    desktop.press("ctrl+s")
    desktop.wait_for_window(f"^{JOB} – SawDesk")


def _use_tally_and_stems(sawdesk: Installation, desktop: Desktop) -> None:
    (log,) = json.loads(sawdesk.command("read-tally", "harvest.hpr", "--json"))["tally"]
    check((log["diameter_mm"], log["length_mm"]) == (300, 4000), "read-tally: a harvester's file is read")
    (pile,) = json.loads(sawdesk.command("simulate", _TALLY_JOB, "--json"))["classes"]
    check(len(pile["patterns"]) == 36 and pile["recovered_m3"] > 1, "simulate: every log is sawn")
    stems = json.loads(sawdesk.command("buck", _STEMS_JOB, "--json", "--xlsx", "cuts.xlsx"))["stems"]
    check(len(stems) == 40 and all(stem["logs"] for stem in stems), "buck: every stem gives logs")
    for job, tab, words in ((_TALLY_JOB, "ctrl+4", "Set-up"), (_STEMS_JOB, "ctrl+5", stems[-1]["stem"])):
        window, pdf = sawdesk.double_click(job), (sawdesk.documents / job).with_suffix(".pdf")
        desktop.wait_for_window(f"^{job} – SawDesk")
        desktop.press(tab)
        _export_pdf(desktop, pdf)
        desktop.photograph(pdf.stem)
        check(words in _text_of(pdf), f"window: {job} is worked out and exported")
        quit_window(window, desktop)


def _import_list(desktop: Desktop) -> None:
    desktop.press("ctrl+i")
    desktop.wait_for_window("^Import$")
    desktop.enter("list.xlsx")
    desktop.wait_for_window("^Import: list.xlsx")
    desktop.press("Return")
    desktop.wait_for_window(rf"^{JOB}\*")


def _export_pdf(desktop: Desktop, pdf: Path) -> None:
    def opens_preview() -> bool:
        desktop.press("alt+f", "Up", "Up", "Return")
        desktop.wait_for_window("^(Export PDF|SawDesk$)")
        if is_early := desktop.title().startswith("SawDesk"):
            # A message says that the tab's work is not done yet.
            desktop.press("Return")
            desktop.wait_for_window("– SawDesk")
        return not is_early

    def asks_for_name() -> bool:
        # The button is disabled until the pages are laid out.
        desktop.press("Return", "shift", "shift")
        return not desktop.title().startswith("Export PDF")

    desktop.wait_until(opens_preview, "the preview")
    desktop.wait_until(asks_for_name, "the file dialog")
    desktop.wait_for_window("^Export$")
    desktop.enter(pdf.name)
    desktop.wait_until(pdf.exists, "the PDF")


def _text_of(pdf: Path) -> str:
    return run("pdftotext", "-enc", "UTF-8", pdf, "-")
