"""The language in which the commands speak."""

from __future__ import annotations

import argparse
import os
import sys

from sawdesk.model.language import LANGUAGES, set_language, tr

_LOCALE_VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LC_NUMERIC", "LANG")


def speak_as_the_system() -> None:
    """Take the language that `SAWDESK_LANGUAGE` names, or else the system's, with its decimal mark."""
    chosen = os.environ.get("SAWDESK_LANGUAGE", "")
    language, mark = (chosen, None) if chosen in LANGUAGES else _system_language_and_mark()
    set_language(language, mark)
    _translate_argparse()


def _system_language_and_mark() -> tuple[str, str | None]:
    named = {os.environ.get(variable, "").partition(".")[0] for variable in _LOCALE_VARIABLES}
    if sys.platform == "linux" and named <= {"", "C", "POSIX"}:
        return "en", None
    # Qt is asked, so that the commands and the window agree. A bare server may lack the libraries it needs.
    try:
        from PySide6.QtCore import QLocale

        from sawdesk.ui.window.languages import language_for
    except ImportError:
        return "en", None
    system = QLocale.system()
    has_own_mark = system.language() != QLocale.Language.C and system.decimalPoint() in (".", ",")
    return language_for(system), system.decimalPoint() if has_own_mark else None


def _translate_argparse() -> None:
    """argparse passes its own words through gettext, but Python brings no catalogue for them."""
    words = {
        "usage: ": tr("usage:") + " ",
        "positional arguments": tr("arguments"),
        "options": tr("options"),
        "show this help message and exit": tr("show this help"),
        "%(prog)s: error: %(message)s\n": "%(prog)s: " + tr("error: {cause}", cause="%(message)s\n"),
        "argument %(argument_name)s: %(message)s": "%(argument_name)s: %(message)s",
        "the following arguments are required: %s": tr("missing: {arguments}", arguments="%s"),
        "unrecognized arguments: %s": tr("not understood: {arguments}", arguments="%s"),
        "expected one argument": tr("is missing"),
        "invalid choice: %(value)r (choose from %(choices)s)": tr(
            "must be one of {options}, not {value}", options="%(choices)s", value="%(value)r"
        ),
    }
    vars(argparse)["_"] = lambda text: words.get(text, text)
