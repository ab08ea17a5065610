"""Chooses the language and the decimal mark, for SawDesk's own texts and for Qt's dialogs."""

from __future__ import annotations

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from sawdesk.model.language import LANGUAGES, set_language
from sawdesk.model.resources import resource
from sawdesk.ui.keeping.preferences import preference

DECIMAL_MARKS = {"point": ".", "comma": ","}


def available_languages() -> dict[str, str]:
    return {
        code: name
        for code, name in LANGUAGES.items()
        if code == "en" or resource("translations", f"sawdesk_{code}.ts").exists()
    }


def language_for(system: QLocale) -> str:
    """The first of the system's languages that SawDesk speaks, from whichever country."""
    by_tongue = {code.partition("_")[0]: code for code in available_languages()}
    tongues = (name.partition("-")[0] for name in system.uiLanguages())
    return next((by_tongue[tongue] for tongue in tongues if tongue in by_tongue), "en")


def apply_language() -> None:
    system, chosen = QLocale.system(), preference("language")
    language = chosen if chosen in available_languages() else language_for(system)
    # The mark stays the system's in any language: it is the one that pasted spreadsheet cells have.
    has_own_format = system.language() != QLocale.Language.C
    mark = system.decimalPoint() if has_own_format else None
    mark = DECIMAL_MARKS.get(preference("decimal_mark"), mark)
    set_language(language, mark if mark in DECIMAL_MARKS.values() else None)
    QLocale.setDefault(system if has_own_format else QLocale(language))
    _translate_qt(language)


def _translate_qt(language: str) -> None:
    application = QCoreApplication.instance()
    assert application is not None
    translator = application.findChild(QTranslator) or QTranslator(application)
    application.removeTranslator(translator)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if language != "en" and translator.load(f"qtbase_{language}", folder):
        application.installTranslator(translator)
