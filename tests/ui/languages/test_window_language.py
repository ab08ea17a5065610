"""The whole window and its sheets, in languages other than English."""

import re
from dataclasses import replace

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtGui import QPainter

import sawdesk
from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.pattern_sheet import pattern_report
from sawdesk.drawing.sheets.pdf import write_pdf
from sawdesk.drawing.sheets.wall_chart import wall_chart
from sawdesk.files.tables.delimited import text_grid
from sawdesk.model import language
from sawdesk.model.log import LogClass
from sawdesk.model.saw import METHODS
from sawdesk.model.setup import Setup, SetupBlock
from sawdesk.model.setup_rows import with_setup
from sawdesk.model.stem import Bucking, Defect, Stem
from sawdesk.model.tally import Tally, TallyLog
from sawdesk.ui.output.options import PaperOptions
from sawdesk.ui.stems.import_dialog import StemImportDialog
from sawdesk.ui.stems.stem_dialog import StemDialog
from sawdesk.ui.tally.generator_dialog import GeneratorDialog
from sawdesk.ui.window.tabs import DIAGRAM, STEMS, TALLY
from tests.drawing.sheets.reading import page_texts, squeezed
from tests.samples import example
from tests.ui.languages.tour import texts_in, tour

# Units, names, and the marks of keys. The menu of languages names each in its own words.
SAME_IN_ANY_LANGUAGE = {
    *("mm", "cm", "dm", "SawDesk", "PDF", "Ctrl", "PgDown", "PgUp", "Shift", "Ins", "Del"),
    *("Language", "English", "Português", "Brasil", "Español"),
}


@pytest.fixture
def cipher(monkeypatch):
    """A language with no Latin letters, in which any text that missed `tr` stands out."""

    class Cipher(dict):
        def get(self, text, _default):
            return re.sub(r"(\{.*?\})|[A-Za-z]", lambda found: found[1] or "ж", text)

    monkeypatch.setattr(language, "read_translations", lambda _language: Cipher())
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("pt_BR"))
    language.set_language("pt_BR")


@pytest.fixture
def painted(monkeypatch):
    """Every text that SawDesk's own painting code draws."""
    texts, draw = set(), QPainter.drawText

    def note_and_draw(painter, *arguments):
        texts.update(text for text in arguments if isinstance(text, str))
        return draw(painter, *arguments)

    monkeypatch.setattr(QPainter, "drawText", note_and_draw)
    return texts


def untranslated(texts):
    month = {QLocale("pt_BR").monthName(at, QLocale.FormatType.ShortFormat)[:3] for at in range(1, 13)}
    words = {text: set(re.findall(r"[A-Za-zêñ]{2,}", text)) for text in texts}
    return {text[:80]: left for text in texts if (left := words[text] - SAME_IN_ANY_LANGUAGE - month)}


def priced_job(**saw):
    """Small, but with prices, an order and a shaped log, so that every figure is shown."""
    job = example("shaped", **saw)
    pieces = tuple(replace(piece, quantity=5, lengths_mm=(2400, 4800)) for piece in job.pieces[1:3])
    return replace(job, name="", unit="cm", pieces=pieces, logs=job.logs[2:])


def exported_texts(sheets):
    rows = (row for sheet in sheets for row in ([sheet.title], sheet.headings, *sheet.rows))
    return {cell for row in rows for cell in row if isinstance(cell, str)}


def test_no_text_about_stems_misses_translation(cipher, painted, start, qtbot, settle, tmp_path):
    desk, job = start(), priced_job(method="live")
    stem = Stem("1", ((0, 220), (12_000, 150)), 5, (Defect(0, 900), Defect(6000, 6500, "crook")), (11_500,))
    desk.document.replace(replace(job, logs=(), stems=(stem,), bucking=Bucking((2400, 4800), 100, 150, 20)))
    tab = desk.window.tabs.contents[STEMS]
    qtbot.waitUntil(tab.isVisible)
    settle(tab)
    tab.grab()
    write_pdf(tab.report(), tmp_path / "report.pdf")
    pasted = StemImportDialog(tab, desk.document, "1", lambda: [text_grid("42;18;14")])
    settle(pasted.runner)
    shown = tab, pasted, StemDialog(tab, desk.document, stem), tab.page.panel.menu_for(0, 12_000)
    texts = exported_texts(tab.sheets()).union(painted, *map(texts_in, shown))
    assert len(texts) > 100
    assert untranslated(texts) == {}


def test_no_text_about_the_tally_misses_translation(cipher, painted, start, qtbot, settle, tmp_path):
    desk, job = start(), priced_job(method="live")
    tally = Tally([TallyLog("1", 230, 4800, generated_seed=1), TallyLog("2", 100, 4800)])
    job = replace(job, logs=(LogClass("22 cm", 220, 4800, cost=17),), tally=tally)
    desk.document.replace(with_setup(job, "22 cm", Setup([SetupBlock(0, job.pieces[0].sawn_thickness)])))
    desk.window.tabs.setCurrentIndex(TALLY)
    tab = desk.window.tabs.contents[TALLY]
    qtbot.waitUntil(tab.isVisible)
    settle(tab)
    tab.grab()
    write_pdf(tab.report(), tmp_path / "report.pdf")
    texts = exported_texts(tab.sheets()) | texts_in(tab)
    tab.show_logs()
    texts = texts.union(painted, *map(texts_in, (tab, GeneratorDialog(tab, desk.document))))
    assert len(texts) > 100
    assert untranslated(texts) == {}


def test_no_text_in_the_window_misses_translation(cipher, painted, start, qtbot, settle, tmp_path):
    (spreadsheet := tmp_path / "1.csv").write_text("25;100;?\n50;150;3\n")
    desk = start()
    # A plain log keeps the comparisons quick.
    job = replace(priced_job(method="live"), logs=(LogClass("22 cm", 220, 4800, cost=17),))
    desk.document.replace(replace(job, baseline=replace(job, saw=replace(job.saw, kerf_mm=5))))
    texts, tabs = set(), desk.window.tabs
    for shown in tour(desk.window, qtbot, settle, spreadsheet):
        shown.grab()
        texts |= texts_in(shown)
        tab = tabs.contents[tabs.currentIndex()]
        if tabs.currentIndex() != DIAGRAM and (report := tab.report()):
            write_pdf(report, tmp_path / "report.pdf")
            texts |= exported_texts(tab.sheets())
    assert len(texts) > 200
    assert len(painted) > 100
    assert untranslated(texts | painted) == {}


@pytest.mark.parametrize("method", METHODS)
def test_no_text_on_a_saw_sheet_misses_translation(cipher, painted, method, tmp_path):
    job = priced_job(method=method)
    patterns = sawdesk.solve(job)
    for kind in ("band", "carriage", "gang"):
        write_pdf(pattern_report(replace(job, saw=replace(job.saw, kind=kind)), patterns), tmp_path / "a.pdf")
    write_pdf(wall_chart(job, patterns), tmp_path / "a.pdf")
    assert len(painted) > 50
    assert untranslated(painted) == {}


@pytest.mark.parametrize(
    ("system", "in_window", "on_sheet", "paper"),
    [
        ("pt_BR", {"&Arquivo", "Classes de toras", "0,34 cm"}, ("Classe de toras", "Casca 0,7 cm"), "A4"),
        (
            "es_MX",
            {"&Archivo", "Clases de trozas", "0.34 cm"},
            ("Clase de trozas", "Corteza 0.7 cm"),
            "Letter",
        ),
    ],
)
def test_window_and_sheet_follow_the_system(start, monkeypatch, tmp_path, system, in_window, on_sheet, paper):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    desk = start()
    desk.document.replace(job := priced_job(method="live"))
    assert in_window <= texts_in(desk.window)
    assert PaperOptions().paper == Paper(paper)
    write_pdf(pattern_report(job, sawdesk.solve(job)), tmp_path / "sheet.pdf")
    page = squeezed(page_texts(tmp_path / "sheet.pdf")[0])
    assert [words for words in on_sheet if squeezed(words) not in page] == []
