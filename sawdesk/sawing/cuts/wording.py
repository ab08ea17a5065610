"""The words of a cut sequence: its headings, what a setting is measured from, and what comes off."""

from __future__ import annotations

from collections.abc import Sequence

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import Axis
from sawdesk.sawing.cuts.strokes import ON_MARK_MM
from sawdesk.sawing.cuts.wood import reaches
from sawdesk.sawing.cuts.workpiece import Kind, MachineName, Pass, Workpiece


def _machine_words(machine: MachineName) -> str:
    return {
        "main": tr("Main saw"),
        "second": tr("Second saw"),
        "edger": tr("Edger"),
        "resaw": tr("Resaw machine"),
        "trimmer": tr("Trim saw"),
    }[machine]


def workpiece_name(kind: Kind, number: int) -> str:
    return {
        "log": tr("Log"),
        "quarter": tr("Quarter"),
        "cant": tr("Cant {number}", number=number),
        "flitch": tr("Flitch {number}", number=number),
        "slice": tr("Slice {number}", number=number),
        "block": tr("Block {number}", number=number),
        "blank": tr("Blank {number}", number=number),
    }[kind]


def strip_name(job: Job, strip: Workpiece, axis: Axis, *, any_log: bool) -> str:
    """Of a set-up's flitch, slice or cant that is sawn no further here."""
    if any_log:
        size = job.units.size(strip.size_mm(axis))
        return tr("Flitch, {size}", size=size) if strip.kind == "flitch" else tr("Slice, {size}", size=size)
    return {"flitch": tr("Empty flitch"), "slice": tr("Empty slice"), "cant": tr("Empty cant")}[strip.kind]


def waste_name(job: Job, workpiece: Workpiece, each: Pass, what: str, *, is_outermost: bool) -> str:
    if what != "waste":
        return {
            "rest": tr("The rest"),
            "halves": tr("Two halves"),
            "quarters": tr("Four quarters"),
        }[what]
    if each.away is None:
        return tr("Offcut")
    if not is_outermost or workpiece.stage == "resaw":
        return tr("Waste")
    if not workpiece.is_heavy:
        return tr("Edging")
    # To a mill that sells live edges, a slab is its dearest board.
    return tr("Waste slab") if any(piece.edges == "live" for piece in job.enabled_pieces) else tr("Slab")


def remarks(job: Job, freed: Workpiece, each: Pass) -> str:
    """What a name leaves out: a board's own width, and the oversize that this pass leaves."""
    found = []
    if freed.kind == "board":
        piece = job.piece_by_name[freed.boards[0].piece]
        if piece.edges == "live":
            found.append(tr("live edge"))
        elif piece.width_count > 1:
            found.append(tr("{size} wide", size=job.units.dimension(freed.boards[0].sold_width_mm)))
    if job.saw.setting_step_mm and each.away and not is_nil(job, over := freed.oversize_mm(each.axis)):
        found.append(tr("{size} over", size=job.units.setting_number(over)))
    return f" ({'; '.join(found)})" if found else ""


def counted(name: str, count: int) -> str:
    return tr("{name} ({count} alike)", name=name, count=count) if count > 1 else name


def heading(machine: MachineName, work: str) -> str:
    return f"{_machine_words(machine)} · {work}"


def title(job: Job, workpiece: Workpiece, name: str) -> str:
    """What is done to it."""
    if workpiece.kind == "log":
        return tr("Quarter the log") if workpiece.stage == "quarter" else tr("Saw the log")
    if workpiece.kind == "quarter":
        return tr("Saw each of the four quarters")
    if workpiece.stage == "cross-cut":
        return tr("{name}: cross-cut", name=name)
    size = job.units.size(workpiece.thickness_mm)
    if workpiece.stage == "resaw":
        return tr("{name}: resaw, thickness {size}", name=name, size=size)
    if workpiece.stage == "cant":
        return tr("{name}: saw, width {size}", name=name, size=size)
    return tr("{name}: rip, thickness {size}", name=name, size=size)


def stack_title(job: Job, name: str, strips: Sequence[tuple[int, str, float]]) -> str:
    """`strips` are the count, the name and the thickness of each sort in the stack."""
    listed = (f"{count} × {strip} ({job.units.size(size)})" for count, strip, size in strips)
    return tr("{name}: rip {strips}", name=name, strips=", ".join(listed))


def notes(job: Job, log: LogClass, workpieces: Sequence[Workpiece]) -> list[str]:
    """What holds for all the settings of these workpieces."""
    has_others = any(each.machine not in ("main", "trimmer") for each in workpieces)
    reading = {
        "band": tr("Settings run to the blade’s underside, or on other saws to its near side, kerf included.")
        if has_others
        else tr("Settings run to the blade’s underside, kerf included."),
        "carriage": tr("Settings run to the blade’s near side, kerf included."),
        "gang": tr(
            "Left and right are as seen from the small end, to the blade’s middle. A spacer is the wood "
            "between that kerf and the one before. Other settings run to the blade’s near side."
        ),
    }[job.saw.kind]
    lines = [tr("First mark the centre lines on both ends, as a cross through the pith."), reading]
    passes = [(workpiece, each) for workpiece in workpieces for each in workpiece.passes]
    if any(each.reference in ("new face", "new end") for _, each in passes):
        lines.append(tr("New means just sawn."))
    if any(each.side in ("inner", "outer") for _, each in passes):
        lines.append(tr("Inner means nearer the pith."))
    if any(each.reference in ("centre", "clamp") and not reaches(log, each.wood, 0) for _, each in passes):
        lines.append(tr("Chalk the centre line on side pieces that run out before the small end."))
    if any(_is_packed_level(each) for _, each in passes):
        lines.append(
            tr(
                "Pack the wood up until its centre line is where the list says at both ends, "
                "as near as a tape reads."
            )
        )
    if log.sweep_mm:
        lines.append(tr("The belly is the outside of the bend."))
    if job.saw.setting_step_mm:
        lines.append(_scale_note(job, [each for workpiece, each in passes if workpiece.machine == "main"]))
        freed = ((child, each.axis) for _, each in passes if each.away for child in each.freed())
        if any(not is_nil(job, child.oversize_mm(axis)) for child, axis in freed):
            lines.append(tr("Over means beyond the sawn size."))
    return lines


def _is_packed_level(each: Pass) -> bool:
    return each.reference == "clamp" or (each.reference == "bark" and bool(each.packing_mm or each.lift_mm))


def _scale_note(job: Job, main_passes: Sequence[Pass]) -> str:
    step = job.units.size(job.saw.setting_step_mm or 0)
    if any(_mark(job, each.setting_mm(stroke)) is None for each in main_passes for stroke in each.strokes):
        return tr("Take care: some settings fall between the marks of the {step} scale.", step=step)
    return tr("The main saw’s settings are marks of its {step} scale.", step=step)


def measured_from(job: Job, workpiece: Workpiece, each: Pass, setting_mm: float) -> str:
    """The reference in a word or two, for a table."""
    if each.all_at_once and not is_nil(job, setting_mm):
        return tr("centre, left") if setting_mm > 0 else tr("centre, right")
    if each.reference == "centre":
        toward = {"hollow": tr("centre, to belly"), "belly": tr("centre, to hollow")}
        return tr("centre line") if each.all_at_once else toward.get(each.side, tr("centre line"))
    if workpiece.is_heavy or workpiece.machine == "main":
        return {"bed": tr("bed"), "knees": tr("knees"), "fence": tr("fence")}[support(job, workpiece)]
    if each.reference == "face":
        return side_name(workpiece, each)
    return {
        "new face": tr("new edge") if workpiece.stage == "rip" else tr("new face"),
        "bevel": tr("sharp edge"),
        "small end": tr("small end"),
        "large end": tr("large end"),
        "tip": tr("thin tip"),
        "new end": tr("new end"),
    }[each.reference]


def support(job: Job, workpiece: Workpiece) -> str:
    """What the wood rests against: "bed", "knees" or "fence"."""
    on_main = {"band": "bed", "carriage": "knees", "gang": "fence"}[job.saw.kind]
    return on_main if workpiece.machine == "main" else "fence"


def side_name(workpiece: Workpiece, each: Pass) -> str:
    """The sawn edge or face that is nearest to the reference."""
    if workpiece.stage == "rip":
        return {
            "inner": tr("inner edge"),
            "outer": tr("outer edge"),
            "belly": tr("belly edge"),
            "hollow": tr("hollow edge"),
        }.get(each.side, tr("sawn edge"))
    return {
        "inner": tr("inner face"),
        "outer": tr("outer face"),
        "belly": tr("belly face"),
        "hollow": tr("hollow face"),
    }.get(each.side, tr("either face"))


def is_nil(job: Job, length_mm: float) -> bool:
    return job.units.setting_number(abs(length_mm)) == "0"


def _mark(job: Job, setting_mm: float) -> float | None:
    step = job.saw.setting_step_mm
    mark = step and round(setting_mm / step) * step
    return mark if mark is not None and abs(mark - setting_mm) <= ON_MARK_MM else None


def setting_number(job: Job, machine: MachineName, setting_mm: float) -> str:
    """A mark of the scale is written exactly, be it a tenth of an inch or a quarter of a millimetre."""
    mark = _mark(job, setting_mm) if machine == "main" else None
    return job.units.setting_number(setting_mm) if mark is None else job.units.dimension(mark)


def setting_text(job: Job, machine: MachineName, each: Pass, setting_mm: float) -> str:
    distance = abs(setting_mm) if each.all_at_once else setting_mm
    size = f"{setting_number(job, machine, distance)} {job.units.size_unit}"
    if not each.all_at_once or is_nil(job, setting_mm):
        return size
    return tr("{size} left", size=size) if setting_mm > 0 else tr("{size} right", size=size)
