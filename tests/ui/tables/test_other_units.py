from dataclasses import replace

from PySide6.QtGui import QGuiApplication


def test_a_metric_size_in_inches_is_shown_short_and_kept_whole(pieces, document):
    first = replace(document.job.pieces[0], thickness_mm=19, lengths_mm=(3000,))
    document.replace(replace(document.job, unit="in", pieces=(first, *document.job.pieces[1:])))
    assert (pieces.texts("thickness_mm")[0], pieces.texts("lengths_mm")[0]) == ("0.748", "9.843")
    pieces.click(0, "thickness_mm")
    pieces.press("Ctrl+C")
    assert QGuiApplication.clipboard().text().strip() == "0.74803"
    pieces.press("F2")
    pieces.type("\n")
    pieces.click(1, "thickness_mm")
    pieces.press("Ctrl+V")
    assert [piece.thickness_mm for piece in document.job.pieces[:2]] == [19, 19]
