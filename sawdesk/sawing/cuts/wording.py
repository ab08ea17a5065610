"""The words of a cut sequence: how the wood lies, what a setting is measured from, and what comes off."""

from __future__ import annotations

from collections.abc import Sequence

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.sawing.cuts.parts import Kind, Part, Pass
from sawdesk.sawing.cuts.wood import reaches

_LEAST_LIFT_MM = 0.05


def part_name(kind: Kind, number: int) -> str:
    return {
        "log": tr("Log"),
        "quarter": tr("Quarter"),
        "cant": tr("Cant {number}", number=number),
        "flitch": tr("Flitch {number}", number=number),
        "slice": tr("Slice {number}", number=number),
        "block": tr("Block {number}", number=number),
        "blank": tr("Blank {number}", number=number),
    }[kind]


def waste_name(part: Part, each: Pass, what: str, *, is_outermost: bool) -> str:
    if what != "waste":
        return {
            "rest": tr("The rest"),
            "halves": tr("Two halves"),
            "quarters": tr("Four quarters"),
        }[what]
    if each.away is None:
        return tr("Offcut")
    if not is_outermost or part.stage == "resaw":
        return tr("Waste")
    return tr("Slab") if part.is_heavy else tr("Edging")


def counted(name: str, count: int) -> str:
    return tr("{name} ({count} alike)", name=name, count=count) if count > 1 else name


def title(job: Job, part: Part, name: str) -> str:
    """The heading over a part's cuts."""
    if part.kind == "log":
        return tr("Quarter the log") if part.stage == "quarter" else tr("Saw the log")
    if part.kind == "quarter":
        return tr("Saw each of the four quarters")
    away = part.passes[0].away
    if away is None:
        return tr("{name}: cross-cut", name=name)
    divided, kept = (part.wood.x, part.wood.y) if away[0] else (part.wood.y, part.wood.x)
    low, high = divided if part.stage == "resaw" else kept
    size = job.units.setting(high - low)
    if part.stage == "resaw":
        return tr("{name}: resaw, thickness {size}", name=name, size=size)
    if part.stage == "cant":
        return tr("{name}: saw, width {size}", name=name, size=size)
    return tr("{name}: rip, thickness {size}", name=name, size=size)


def notes(job: Job, log: LogClass, parts: Sequence[Part]) -> list[str]:
    """What holds for all the settings of these parts."""
    reading = {
        "band": tr("Settings run to the blade’s underside, or on an edger to its near side, kerf included."),
        "carriage": tr("Settings run to the blade’s near side, kerf included."),
        "gang": tr(
            "Left and right are as seen from the small end, to the blade’s middle. A spacer is the wood "
            "between that kerf and the one before. Other settings run to the blade’s near side."
        ),
    }[job.saw.kind]
    lines = [
        tr("First mark the centre lines on both ends, as a cross through the pith."),
        reading,
        tr("New means just sawn."),
    ]
    if any(each.side in ("inner", "outer") for part in parts for each in part.passes):
        lines.append(tr("Inner means nearer the pith."))
    loses_marks = any(
        part.passes[0].reference == "centre" and not reaches(log, part.wood, 0) for part in parts
    )
    if loses_marks:
        lines.append(tr("Chalk the centre line on side pieces that run out before the small end."))
    if log.sweep_mm:
        lines.append(tr("The belly is the outside of the bend."))
    return lines


def measured_from(job: Job, part: Part, each: Pass, setting_mm: float) -> str:
    """The reference in a word or two, for a table."""
    if each.all_at_once and not _is_nil(job, setting_mm):
        return tr("centre, left") if setting_mm > 0 else tr("centre, right")
    if each.reference == "centre":
        toward = {"hollow": tr("centre, to belly"), "belly": tr("centre, to hollow")}
        return tr("centre line") if each.all_at_once else toward.get(each.side, tr("centre line"))
    if part.is_heavy:
        return {"band": tr("bed"), "carriage": tr("knees"), "gang": tr("fence")}[job.saw.kind]
    ripping = part.stage == "rip"
    if each.reference != "face":
        return {
            "new face": tr("new edge") if ripping else tr("new face"),
            "bevel": tr("sharp edge"),
            "small end": tr("small end"),
            "large end": tr("large end"),
            "tip": tr("thin tip"),
            "new end": tr("new end"),
        }[each.reference]
    if ripping:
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


def _is_nil(job: Job, setting_mm: float) -> bool:
    return job.units.setting_number(abs(setting_mm)) == "0"


def setting_text(job: Job, each: Pass, setting_mm: float) -> str:
    if not each.all_at_once or _is_nil(job, setting_mm):
        return job.units.setting(setting_mm)
    distance = job.units.setting(abs(setting_mm))
    return tr("{size} left", size=distance) if setting_mm > 0 else tr("{size} right", size=distance)


def instruction(job: Job, log: LogClass, part: Part, each: Pass) -> str:
    """How to lay the wood for this pass, in whole sentences."""
    if each.away is None:
        return _cross_cut(each)
    if each.reference == "new face":
        return _from_new_face(job, part)
    if each.reference == "face":
        return _from_face(job, part, each)
    if each.reference == "bevel":
        return tr("Measure from the sharp edge of its bevel.")
    if each.reference == "centre" and not each.all_at_once:
        return _from_centre_line(each)
    sentences = [*_laying(job, log, part, each), _levelling(job, each)]
    return " ".join(sentence for sentence in sentences if sentence)


def _laying(job: Job, log: LogClass, part: Part, each: Pass) -> list[str]:
    if part.kind == "quarter":
        return [tr("Hold it with both flat faces at 45° to the blade.")]
    if part.kind != "log":
        turn = tr("Turn it a quarter turn.") if part.kind == "cant" else ""
        return [turn, _which_way_round(job, log, each)]
    if each.strokes[0].off == "quarters":
        return [tr("Turn both halves together a quarter turn."), _belly_out(job, log, each)]
    on_the_diagonal = each.away is not None and all(each.away)
    if log.sweep_mm:
        if on_the_diagonal:
            return [tr("Lay its bend at 45° to the blade."), _belly_out(job, log, each)]
        return [tr("Lay its bend along the blade.")]
    if log.ovality == 1:
        return []
    if on_the_diagonal:
        return [tr("Lay its wider diameter at 45° to the blade.")]
    if log.ovality > 1:
        return [tr("Lay its wider diameter along the blade.")]
    return [tr("Lay its narrower diameter along the blade.")]


def _belly_out(job: Job, log: LogClass, each: Pass) -> str:
    if each.all_at_once or not log.sweep_mm:
        return ""
    return tr("Put its hollow side {support}.", support=_support(job))


def _support(job: Job) -> str:
    places = {"band": tr("on the bed"), "carriage": tr("against the knees"), "gang": tr("against the fence")}
    return places[job.saw.kind]


def _which_way_round(job: Job, log: LogClass, each: Pass) -> str:
    if not each.all_at_once:
        return _belly_out(job, log, each)
    return {
        "hollow": tr("Put its hollow side on the right."),
        "belly": tr("Put its belly on the right."),
        "inner": tr("Put its edge nearer the pith on the right."),
        "outer": tr("Put its edge farther from the pith on the right."),
    }.get(each.side, "")


def _levelling(job: Job, each: Pass) -> str:
    if each.all_at_once:
        return tr("Feed it on the marked centre line.")
    on_bed = job.saw.kind == "band"
    height, lift = job.units.setting(-each.origin_mm), job.units.setting(each.lift_mm)
    if each.reference == "point":
        if on_bed:
            return tr("Set its point {height} above the bed at both ends.", height=height)
        return tr("Set its point {height} from the knees at both ends.", height=height)
    if each.lift_mm < _LEAST_LIFT_MM:
        if on_bed:
            return tr("Bark on the bed: centre line {height} above it.", height=height)
        return tr("Bark against the knees: centre line {height} from them.", height=height)
    if on_bed:
        return tr(
            "Lift the small end {lift}: centre line {height} above the bed at both ends.",
            lift=lift,
            height=height,
        )
    return tr(
        "Set the small end out {lift}: centre line {height} from the knees at both ends.",
        lift=lift,
        height=height,
    )


def _from_centre_line(each: Pass) -> str:
    return {
        "hollow": tr("Measure from the marked centre line, toward the belly."),
        "belly": tr("Measure from the marked centre line, toward the hollow side."),
        "inner": tr("Measure from the marked centre line, toward its edge farther from the pith."),
        "outer": tr("Measure from the marked centre line, toward its edge nearer the pith."),
    }.get(each.side, tr("Measure from the marked centre line."))


def _from_new_face(job: Job, part: Part) -> str:
    if part.is_heavy:
        return tr("Turn it over: new face flat {support}.", support=_support(job))
    if part.stage == "rip":
        return tr("Then measure from the edge just sawn.")
    return tr("Then measure from the face just sawn.")


def _from_face(job: Job, part: Part, each: Pass) -> str:
    if part.kind == "quarter":
        if each.side == "other":
            return tr("Turn the rest: other flat face {support}.", support=_support(job))
        return tr("Put either flat face {support}.", support=_support(job))
    if part.stage == "rip":
        return {
            "only": tr("Measure from its sawn edge."),
            "inner": tr("Measure from its sawn edge nearer the pith."),
            "outer": tr("Measure from its sawn edge farther from the pith."),
            "belly": tr("Measure from its sawn edge toward the belly."),
            "hollow": tr("Measure from its sawn edge toward the hollow side."),
        }.get(each.side, tr("Measure from either sawn edge."))
    return {
        "inner": tr("Measure from its face nearer the pith."),
        "outer": tr("Measure from its face farther from the pith."),
        "belly": tr("Measure from its face toward the belly."),
        "hollow": tr("Measure from its face toward the hollow side."),
    }.get(each.side, tr("Measure from either face."))


def _cross_cut(each: Pass) -> str:
    return {
        "small end": tr("Measure from the small end."),
        "large end": tr("Measure from the large end."),
        "tip": tr("Measure from its tip toward the small end."),
        "new end": tr("Then measure from the end just cut."),
    }[each.reference]
