"""A bucking's figures and notes in words, for the window, the page and the console alike."""

from __future__ import annotations

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.units import MM_PER_INCH, Units, fixed, money, number, percent, whole
from sawdesk.planning.bucking.result import Bucked, BuckedLog, Part, pulp_price


def tape(units: Units, mm: float) -> str:
    """A length as a logger's tape shows it: 4.30 m, or 14 ft 4 1/2 in."""
    if not units.inches:
        return f"{fixed(mm / 1000, 3 if round(mm) % 10 else 2)} m"
    feet, eighths = divmod(round(8 * mm / MM_PER_INCH), 96)
    inches = units.size(eighths * MM_PER_INCH / 8)
    return f"{feet} {units.length_unit} {inches}" if eighths else f"{feet} {units.length_unit}"


def diameter(units: Units, mm: float) -> str:
    """To the millimetre or the eighth of an inch."""
    step = MM_PER_INCH / 8 if units.inches else 1
    return units.size((mm + 1e-6) // step * step)


def worth(job: Job, amount: float) -> str:
    return money(amount, job.currency) if job.by_value else job.units.volume(amount)


def part_name(job: Job, part: Part) -> str:
    return {
        "log": tr("Log {number}", number=part.number),
        "rest": tr("Pulp") if pulp_price(job) else tr("Waste"),
        "rot": tr("Rot"),
        "crook": tr("Crook"),
    }[part.kind]


def log_caption(job: Job, log: BuckedLog, count: int) -> str:
    units = job.units
    taper = log.taper_mm_per_m * units.mm_per_length_unit / 1000 / units.mm_per_size_unit
    return tr(
        "Log {number}: {length}, top {diameter}, taper {taper}",
        number=count,
        length=tape(units, log.length_mm),
        diameter=diameter(units, log.diameter_mm),
        taper=f"{number(taper, 1 if units.unit == 'mm' else 2)} {units.size_unit}/{units.length_unit}",
    )


def rules_line(job: Job) -> str:
    rules, units = job.bucking, job.units
    return tr(
        "Log lengths: {lengths}. Trim: {trim}. Least top diameter: {diameter}.",
        lengths="; ".join(units.length(length) for length in sorted(set(rules.lengths_mm))),
        trim=units.size(rules.trim_mm),
        diameter=units.size(rules.min_diameter_mm),
    )


def main_figures(job: Job, bucked: Bucked) -> list[tuple[str, str]]:
    """Each with its name before it."""
    logs = bucked.logs
    boards_m3 = sum(log.pattern.recovered_m3 * log.pattern.parts_per_log for log in logs)
    figures = [(tr("Worth"), worth(job, bucked.worth))] if job.by_value else []
    figures += [
        (tr("Volume of boards"), job.units.volume(boards_m3)),
        (tr("Stems"), whole(len(bucked.stems))),
        (tr("Logs"), whole(len(logs))),
    ]
    if bucked.single_length and (gain := bucked.gain_percent) is not None:
        name = tr("Gain over {length} logs only", length=job.units.length(bucked.single_length.length_mm))
        figures.append((name, "+" * (round(gain, 1) > 0) + percent(gain)))
    return figures


def warnings(bucked: Bucked) -> list[str]:
    found = []
    if bare := sum(not cut.logs for cut in bucked.stems):
        found.append(tr("Stems that give no log worth sawing: {count}.", count=bare))
    if hurried := sum(cut.hurried for cut in bucked.stems):
        found.append(
            tr(
                "The search was long, so some stems were cut by estimate and may give more: {count}.",
                count=hurried,
            )
        )
    return found


def loss_words(job: Job, best: float, now: float) -> str:
    """What a stem loses against its best."""
    if worth(job, max(best - now, 0)) == worth(job, 0):
        return tr("nothing")
    return f"{worth(job, best - now)} ({percent(100 * (best - now) / best)})"
