"""Reads a PDF back: its words, and the size of each run of text."""

import math
from typing import NamedTuple

from pypdf import PdfReader


class Run(NamedTuple):
    words: str
    size: float


def page_texts(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def runs_of(page):
    runs = []

    def note(words, to_page, to_user, _font, size):
        if words.strip():
            scale = math.hypot(*to_page[:2]) * math.hypot(*to_user[:2])
            runs.append(Run(" ".join(words.split()), size * scale))

    page.extract_text(visitor_text=note)
    return runs


def squeezed(text):
    """A reader of PDFs can only guess where the spaces were."""
    return "".join(text.split())
