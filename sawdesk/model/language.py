"""The language and number format of everything that people read.

Translations are Qt Linguist `.ts` files. They are read directly, so that code without Qt speaks the
same language as the window and an install needs no build step.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from xml.etree import ElementTree

from sawdesk.model.resources import resource

LANGUAGES = {"en": "English", "pt_BR": "Português (Brasil)", "es": "Español"}


@dataclass
class _Locale:
    language: str = "en"
    decimal_mark: str = "."
    translations: dict[str, str] = field(default_factory=dict)


_locale = _Locale()


def set_language(language: str, decimal_mark: str | None = None) -> None:
    """Speak one of `LANGUAGES` from now on; the decimal mark defaults to the language's own."""
    _locale.translations = {} if language == "en" else read_translations(language)
    _locale.language = language
    _locale.decimal_mark = decimal_mark or ("." if language == "en" else ",")


def read_translations(language: str) -> dict[str, str]:
    """Each English text that has a finished translation, with that translation."""
    translations = {}
    for message in ElementTree.parse(resource("translations", f"sawdesk_{language}.ts")).iter("message"):
        translation = message.find("translation")
        if translation is not None and translation.text and translation.get("type") is None:
            translations[message.findtext("source", "")] = translation.text
    return translations


def current_language() -> str:
    return _locale.language


def decimal_mark() -> str:
    return _locale.decimal_mark


def tr(text: str, /, **values: object) -> str:
    """`text`, which must be a literal, in the current language, with its `{names}` filled in."""
    translated = _locale.translations.get(text, text)
    return translated.format(**values) if values else translated
