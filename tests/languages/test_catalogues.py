"""The Linguist files, against the source and against their English."""

import ast
import re
from string import Formatter

import pytest

import translations
from sawdesk.files.tables.columns import COLUMNS, titles
from sawdesk.files.tables.headings import match_headings
from sawdesk.files.tables.series import format_lengths, parse_series
from sawdesk.model.language import LANGUAGES, read_translations, set_language, tr
from sawdesk.model.units import Units

each_language = pytest.mark.parametrize("language", [code for code in LANGUAGES if code != "en"])


@pytest.fixture(scope="module")
def contexts():
    return translations.find_texts(translations.SOURCE)


def placeholders(text):
    return sorted((name, spec) for _, name, spec, _ in Formatter().parse(text) if name is not None)


@each_language
def test_every_text_is_translated(language, contexts):
    assert sorted(contexts.keys() - read_translations(language).keys()) == []


@each_language
def test_the_file_holds_no_text_that_the_source_has_dropped(language, contexts):
    listed = translations.read_file(translations.FOLDER / f"sawdesk_{language}.ts")
    assert sorted(listed.keys() - contexts.keys()) == [], "run python packaging/translations.py"


@each_language
def test_a_translation_keeps_the_placeholders_and_marks_of_its_english(language):
    def marks(text):
        return placeholders(text), text.count("&"), text.endswith("…"), text.endswith("?")

    pairs = read_translations(language).items()
    assert [pair for pair in pairs if marks(pair[0]) != marks(pair[1])] == []


@each_language
def test_no_sentence_is_only_a_copy_of_its_english(language):
    copies = (english for english, text in read_translations(language).items() if text == english)
    assert [text for text in copies if len(re.findall(r"[a-z]{2,}", re.sub(r"{\w+}", "", text))) > 2] == []


def test_every_call_gives_the_values_that_its_text_names():
    wrong = [
        f"{name}, line {call.lineno}"
        for name, tree in translations.modules(translations.SOURCE)
        for call in translations.tr_calls(tree)
        if None not in (given := {keyword.arg for keyword in call.keywords})
        and given != {name for name, _ in placeholders(call.args[0].value)}
    ]
    assert wrong == []


def test_no_text_is_translated_on_import_before_the_language_is_known():
    def early_calls(node):
        if isinstance(node, ast.FunctionDef | ast.Lambda):
            return translations.tr_calls(node.args)
        if isinstance(node, ast.Module | ast.ClassDef):
            return [call for part in node.body for call in early_calls(part)]
        return translations.tr_calls(node)

    assert [name for name, tree in translations.modules(translations.SOURCE) if early_calls(tree)] == []


@each_language
def test_one_and_many_are_worded_apart(language, contexts):
    known = read_translations(language)
    singulars = [text for text in contexts if text.startswith("1 ")]
    assert singulars
    for singular in singulars:
        plural = re.sub(r"^1 (\w+)", r"{count} \1s", singular)
        assert known[plural].split()[1] == known[singular].split()[1] + "s"


@each_language
@pytest.mark.parametrize("table", ["pieces", "logs"])
def test_a_table_that_was_exported_in_one_language_is_known_in_any(language, table):
    keys = [column.key for column in COLUMNS[table]]
    set_language(language)
    headings = [titles()[key] for key in keys]
    for reader in LANGUAGES:
        set_language(reader)
        assert match_headings(table, headings) == keys, reader


@each_language
def test_ranges_can_be_typed_as_they_are_shown(language):
    set_language(language)
    lengths = (2000, 2500, 3000, 3500, 4000)
    shown = format_lengths(lengths, Units("mm"))
    assert ";" not in shown
    assert parse_series(shown, "m") == lengths
    assert parse_series(tr("30 to 40 cm by 2"), "mm") == (300, 320, 340, 360, 380, 400)


def test_an_update_adds_new_texts_keeps_translations_and_drops_the_rest(tmp_path):
    (source := tmp_path / "source").mkdir()
    (source / "saw.py").write_text('tr("Log <&>")\ntr("Bark " "{size}", size=1)')
    known = {
        "Log <&>": translations.Translation("Tora <&>", True),
        "Gone": translations.Translation("Foi", True),
    }
    path = tmp_path / "sawdesk_pt_BR.ts"
    path.write_text(translations.file_text("pt_BR", dict.fromkeys(known, "saw"), known), "utf-8")
    translations.update_file(path, translations.find_texts(source))
    assert translations.read_file(path) == {
        "Log <&>": ("Tora <&>", True, ""),
        "Bark {size}": ("", False, ""),
    }


def test_a_text_that_is_not_a_literal_is_refused(tmp_path):
    (tmp_path / "saw.py").write_text('\ntr(f"Log {name}")')
    with pytest.raises(ValueError, match="saw, line 2"):
        translations.find_texts(tmp_path)
