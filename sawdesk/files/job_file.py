"""Reads and writes `*.sawdesk` job files."""

from __future__ import annotations

import difflib
import json
import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import MISSING, fields, is_dataclass, replace
from functools import cache, lru_cache
from operator import methodcaller
from typing import Any, Literal, TypeVar, get_args, get_origin, get_type_hints

import msgspec

from sawdesk.files.atomic import write_bytes
from sawdesk.files.json_faults import syntax_fault
from sawdesk.files.migrations import up_to_date
from sawdesk.files.reading import check_size, decode_text, read_bytes
from sawdesk.model.errors import FieldError, JobError
from sawdesk.model.job import (
    Choice,
    Job,
    Prices,
    Rows,
    SavedPlan,
    UnfinishedRow,
    Variant,
    changed_fields,
    check_row_count,
    row_label,
)
from sawdesk.model.language import tr
from sawdesk.model.limits import quoted
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.plan import Plan
from sawdesk.model.saw import Saw
from sawdesk.model.setup import Setup
from sawdesk.model.stem import NO_STEMS, Bucking, Defect, Stem, Stems
from sawdesk.model.tally import NO_TALLY, Tally, TallyLog

FORMAT = "sawdesk-job"
VERSION = 1
SUFFIX = ".sawdesk"

Record = TypeVar("Record")
Reader = Callable[[Any], Any]
_dumps = json.JSONEncoder(ensure_ascii=False).encode


def load_job(path: str | os.PathLike[str]) -> Job:
    try:
        return decode_job(read_bytes(path))
    except JobError as error:
        raise JobError(f"{os.path.basename(path) or path}: {error}") from None


def save_job(job: Job, path: str | os.PathLike[str]) -> bytes:
    """Write the job whole and give what was written, or raise a `UserError` and leave the old file alone."""
    content = encode_job(job)
    # A file that could not be opened again must never replace one that can.
    decode_job(content)
    write_bytes(path, content)
    return content


def encode_job(job: Job) -> bytes:
    """The job as JSON with one line for each row, which is easy to read and to compare."""
    head = {"format": FORMAT, "version": VERSION, "name": job.name, "saw": None, "pieces": [], "logs": []}
    lines = []
    for key, value in (head | as_json(replace(job, tally=NO_TALLY, stems=NO_STEMS))).items():
        text = _in_lines(value) if isinstance(value, list) and value else _dumps(value)
        lines.append(f'  "{key}": {text}')
    if job.stems:
        lines.append(f'  "stems": {_stems_text(job.stems)}')
    if job.tally:
        lines.append(f'  "tally": {_tally_text(job.tally)}')
    content = ("{\n" + ",\n".join(lines) + "\n}\n").encode(errors="replace")
    check_size(content)
    return content


def _in_lines(rows: list[Any]) -> str:
    return "[\n" + ",\n".join([f"    {_dumps(row)}" for row in rows]) + "\n  ]"


@lru_cache(maxsize=1)
def _tally_text(tally: Tally) -> str:
    """Kept, because the safety copy is written after every edit and few edits touch the tally."""
    return _in_lines([{key: value for key, value in vars(log).items() if value is not None} for log in tally])


@lru_cache(maxsize=1)
def _stems_text(stems: Stems) -> str:
    """With no spaces in their profiles, 2,000 stems from a harvester fit in a job file."""
    rows = (msgspec.json.encode(as_json(stem)).decode() for stem in stems)
    return "[\n" + ",\n".join(f"    {row}" for row in rows) + "\n  ]"


def as_json(value: Any) -> Any:
    """A job, or any part of one, as the file holds it: values at their default are left out."""
    if isinstance(value, Stem):
        return changed_fields(value) | ({"defects": as_json(value.defects)} if value.defects else {})
    if is_dataclass(value):
        return {key: as_json(part) for key, part in changed_fields(value).items()}
    if isinstance(value, tuple):
        return [as_json(part) for part in value]
    # The hook is for NumPy's numbers.
    return msgspec.to_builtins(value, enc_hook=methodcaller("item"))


def decode_job(content: bytes) -> Job:
    try:
        return _read_versioned(json.loads(decode_text(content), object_pairs_hook=_without_repeats))
    except json.JSONDecodeError as error:
        raise JobError(syntax_fault(error)) from None
    except JobError:
        raise
    except (RecursionError, ValueError):
        raise JobError(tr("The file is damaged, or it is not a SawDesk job.")) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for key, value in pairs:
        if key in entries:
            where = f"{quoted(entries['name'])}, " if "name" in entries else ""
            raise JobError(where + tr("{key} is given twice", key=quoted(key)))
        entries[key] = value
    return entries


def _read_versioned(document: Any) -> Job:
    if not isinstance(document, dict) or document.pop("format", None) != FORMAT:
        raise JobError(tr("This is not a SawDesk job: its “format” is not “sawdesk-job”."))
    version = document.pop("version", None)
    if isinstance(version, bool) or not isinstance(version, int | float) or not version >= VERSION:
        raise JobError(tr("The job's “version” is missing or damaged."))
    if version > VERSION:
        raise JobError(
            tr(
                "A newer SawDesk saved this job (version {version}). Update SawDesk to open it.",
                version=version,
            )
        )
    return _read_job(document)


def _read_job(entries: Any) -> Job:
    job = _read(
        Job,
        entries,
        "",
        saw=lambda saw: _read(Saw, saw, "saw"),
        pieces=lambda rows: _read_table("pieces", Piece, rows),
        logs=lambda rows: _read_table("logs", LogClass, rows, setup=_read_setup),
        tally=_read_tally,
        stems=lambda rows: _read_table("stems", Stem, rows, profile=_read_profile, defects=_read_defects),
        bucking=lambda rules: _read(Bucking, rules, "bucking"),
        prices=lambda prices: _read(Prices, prices, "prices"),
        choices=lambda choices: _convert(choices, tuple[Choice, ...]),
        unfinished=lambda rows: _convert(rows, tuple[UnfinishedRow, ...]),
        plan=_read_plan,
        baseline=_read_job,
        variants=lambda rows: tuple(
            _read(Variant, row, "variants", job=_read_job) for row in msgspec.convert(rows, list)
        ),
    )
    return up_to_date(job)


def _read_tally(rows: Any) -> Tally:
    if isinstance(rows, list):
        check_row_count("tally", len(rows))
        # The careful reader takes four times as long, so it is kept for naming a fault.
        with suppress(TypeError, JobError):
            return Tally([TallyLog(**row) for row in rows])
    return Tally(_read_table("tally", TallyLog, rows))


def _read_profile(points: Any) -> Any:
    if not isinstance(points, list):
        return points
    return tuple([tuple(point) if isinstance(point, list) else point for point in points])


def _read_defects(rows: Any) -> tuple[Defect, ...]:
    try:
        return tuple(_read(Defect, row, "") for row in msgspec.convert(rows, list))
    except JobError as error:
        raise FieldError("defects", str(error)) from None


def _read_setup(blocks: Any) -> Setup | None:
    if isinstance(blocks, list):
        blocks = [_without_nulls(block) for block in blocks]
    setup: Setup = _convert(blocks, Setup)
    return setup or None


def _without_nulls(entries: Any) -> Any:
    return (
        {key: value for key, value in entries.items() if value is not None}
        if isinstance(entries, dict)
        else entries
    )


def _read_plan(entries: Any) -> SavedPlan:
    return _read(
        SavedPlan,
        entries,
        "plan",
        job=_read_job,
        plan=lambda plan: _convert(plan, Plan),
        date=lambda date: msgspec.convert(date, str),
    )


def _read_table(table: Rows, kind: type[Record], rows: Any, **readers: Reader) -> tuple[Record, ...]:
    if not isinstance(rows, list):
        raise FieldError(table, tr("must be a list of rows"))
    check_row_count(table, len(rows))
    return tuple(
        _read(
            kind, row, row_label(table, number, row.get("name") if isinstance(row, dict) else None), **readers
        )
        for number, row in enumerate(rows, 1)
    )


def _read(kind: type[Record], entries: Any, where: str, **readers: Reader) -> Record:
    """Build a dataclass from a JSON object, naming `where` in any message. A null means the default."""
    if not isinstance(entries, dict):
        raise JobError(tr("{where} is damaged: {value}", where=where or FORMAT, value=quoted(entries)))
    known = {entry.name: entry for entry in fields(kind)}  # type: ignore[arg-type]
    try:
        for key in entries:
            if key not in known:
                raise FieldError(quoted(key), _unknown_key(key, list(known)))
        for key, entry in known.items():
            if entry.default is MISSING and entries.get(key) is None:
                raise FieldError(key, tr("is missing"))
        readers = dict.fromkeys(_option_keys(kind), _read_option) | readers  # type: ignore[arg-type]
        given = ((key, value) for key, value in entries.items() if value is not None)
        return kind(**{key: _read_value(key, value, readers.get(key)) for key, value in given})
    except FieldError as error:
        raise JobError(f"{where}, {error}" if where else str(error)) from None


def _read_value(key: str, value: Any, reader: Reader | None) -> Any:
    if reader is not None:
        try:
            return reader(value)
        except msgspec.ValidationError as error:
            raise FieldError(key, tr("is damaged ({detail})", detail=error)) from None
        except FieldError as error:
            if error.field == key:
                raise
            raise JobError(f"{key}, {error}") from None
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return int(value)
    return tuple(value) if isinstance(value, list) else value


@cache
def _option_keys(kind: type) -> list[str]:
    """The keys whose value is one of a few fixed words."""
    hints = get_type_hints(kind).items()
    return [key for key, hint in hints if any(get_origin(one) is Literal for one in (hint, *get_args(hint)))]


def _read_option(value: Any) -> Any:
    return value.strip().lower() if isinstance(value, str) else value


def _convert(entries: Any, kind: Any) -> Any:
    value = msgspec.convert(entries, kind, dec_hook=lambda _, blocks: Setup.from_json(blocks))
    _refuse_dropped_keys(entries, value)
    return value


def _refuse_dropped_keys(entries: Any, value: Any) -> None:
    """msgspec passes over the keys that it does not know, however deep they lie."""
    if isinstance(value, tuple):
        for entry, part in zip(entries, value, strict=True):
            _refuse_dropped_keys(entry, part)
    elif isinstance(value, msgspec.Struct) or is_dataclass(value):
        known = getattr(value, "__struct_fields__", None) or [entry.name for entry in fields(value)]  # type: ignore[arg-type]
        for key, entry in entries.items():
            if key not in known:
                raise FieldError(quoted(key), _unknown_key(key, list(known)))
            if isinstance(entry, list | dict):
                _refuse_dropped_keys(entry, getattr(value, key))


def _unknown_key(key: str, known: list[str]) -> str:
    """A mistyped key is refused: skipping “bark” for “bark_mm” would saw the bark as wood."""
    for near in difflib.get_close_matches(key[:40].lower(), known, 1):
        return tr("is not a key that SawDesk knows. Did you mean {key}?", key=quoted(near))
    return tr("is not a key that SawDesk knows")
