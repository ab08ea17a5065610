from PySide6.QtGui import QTextDocument

from sawdesk.ui.plain_text import ask, tooltip


def test_a_tooltip_shows_markup_as_it_was_typed():
    page = QTextDocument()
    page.setHtml(tooltip("<b>x & y\n&amp; <img src=a>"))
    assert page.toPlainText() == "<b>x & y\n&amp; <img src=a>"


def test_ask_gives_the_answer_or_none(dialogs):
    dialogs.answers = ["Replace", "Cancel"]
    assert [ask(None, "Which?", "Add", "Replace") for _ in range(2)] == ["Replace", None]
