"""Brings the Qt Linguist files up to date with the `tr("...")` texts of the source.

Run it as `python packaging/translations.py`. Qt's own lupdate is not used: it needs a class for a context,
and SawDesk's `tr` is a plain function that also serves the code that has no Qt.
"""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parent.parent
SOURCE, FOLDER = ROOT / "sawdesk", ROOT / "resources" / "translations"
# SawDesk looks a text up by its English alone, so a text that several modules use is listed only once.
SHARED_CONTEXT = "shared"
_ENTITIES = {'"': "&quot;", "'": "&apos;"}


class Translation(NamedTuple):
    text: str = ""
    finished: bool = False
    comment: str = ""


def tr_calls(tree: ast.AST) -> list[ast.Call]:
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    found = (call for call in calls if isinstance(call.func, ast.Name) and call.func.id == "tr")
    return sorted(found, key=lambda call: (call.lineno, call.col_offset))


def modules(source: Path) -> Iterator[tuple[str, ast.Module]]:
    """Each module of the package, with its dotted name inside the package."""
    paths = {".".join(path.relative_to(source).with_suffix("").parts): path for path in source.rglob("*.py")}
    for name in sorted(paths):
        yield name, ast.parse(paths[name].read_bytes())


def find_texts(source: Path) -> dict[str, str]:
    """Each English text, with its context."""
    contexts: dict[str, str] = {}
    for name, tree in modules(source):
        for call in tr_calls(tree):
            text = call.args[0] if call.args else None
            if not isinstance(text, ast.Constant) or not isinstance(text.value, str):
                raise ValueError(f"{name}, line {call.lineno}: the first argument of tr must be a literal")
            if contexts.setdefault(text.value, name) != name:
                contexts[text.value] = SHARED_CONTEXT
    return contexts


def read_file(path: Path) -> dict[str, Translation]:
    return {
        message.findtext("source", ""): Translation(
            message.findtext("translation", ""),
            message.find("translation[@type]") is None,
            message.findtext("translatorcomment", ""),
        )
        for message in ElementTree.parse(path).iter("message")
    }


def file_text(language: str, contexts: Mapping[str, str], known: Mapping[str, Translation]) -> str:
    """Laid out as Linguist saves it, and in alphabetical order, so that only real changes show in a diff."""
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines.append(f'<TS version="2.1" language="{language}" sourcelanguage="en">')
    for context in sorted(set(contexts.values())):
        lines += ["<context>", f"    <name>{context}</name>"]
        for text in sorted(text for text in contexts if contexts[text] == context):
            lines += _message(text, known.get(text, Translation()))
        lines.append("</context>")
    return "\n".join([*lines, "</TS>", ""])


def _message(text: str, translation: Translation) -> Iterator[str]:
    state = "" if translation.finished and translation.text else ' type="unfinished"'
    yield "    <message>"
    yield f"        <source>{escape(text, _ENTITIES)}</source>"
    if translation.comment:
        yield f"        <translatorcomment>{escape(translation.comment, _ENTITIES)}</translatorcomment>"
    yield f"        <translation{state}>{escape(translation.text, _ENTITIES)}</translation>"
    yield "    </message>"


def update_file(path: Path, contexts: Mapping[str, str]) -> None:
    """Add the new texts as unfinished, and drop those that are gone."""
    language = path.stem.removeprefix("sawdesk_")
    path.write_text(file_text(language, contexts, read_file(path)), encoding="utf-8", newline="\n")


def main() -> None:
    contexts = find_texts(SOURCE)
    for path in sorted(FOLDER.glob("sawdesk_*.ts")):
        update_file(path, contexts)
        unfinished = sum(not translation.finished for translation in read_file(path).values())
        print(f"{path.name}: {len(contexts)} texts, {unfinished} unfinished")


if __name__ == "__main__":
    main()
