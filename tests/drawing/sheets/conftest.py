import itertools

import pytest

from sawdesk.drawing.sheets.paper import Paper
from sawdesk.drawing.sheets.pdf import prepare_fonts, write_pdf


@pytest.fixture(autouse=True)
def fonts(qapp):
    prepare_fonts()


@pytest.fixture
def printed(tmp_path):
    """Writes a report, on upright A4 unless told otherwise, and gives the file."""
    numbers = itertools.count()

    def write(report, paper=None):
        path = tmp_path / f"{next(numbers)}.pdf"
        write_pdf(report, path, paper or Paper())
        return path

    return write
