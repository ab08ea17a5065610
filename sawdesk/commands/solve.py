"""The commands `solve` and `scenarios`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from statistics import fmean
from typing import TYPE_CHECKING

from sawdesk import load_job, solve
from sawdesk.commands.cuts import cuts_json, print_cuts
from sawdesk.commands.output import add_json_flag, check_outputs, print_json_list, print_table
from sawdesk.model.language import tr
from sawdesk.model.machine import clashes
from sawdesk.model.units import fixed, money, percent

if TYPE_CHECKING:
    from sawdesk.model.job import Job
    from sawdesk.model.pattern import Pattern
    from sawdesk.planning.studies.scenarios import Scenario


def register(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> None:
    best = commands.add_parser("solve", help=tr("find the best pattern for each log class"))
    best.add_argument("--pdf", metavar="OUT", help=tr("also write the saw sheets to this PDF"))
    best.add_argument("--cuts", action="store_true", help=tr("also list each pattern's cuts and settings"))
    best.set_defaults(run=lambda args: run_solve(args.job, args.pdf, args.json, with_cuts=args.cuts))
    study = commands.add_parser("scenarios", help=tr("solve each log class with every set of the pieces"))
    study.set_defaults(run=_scenarios)
    for parser in (best, study):
        parser.add_argument("job", metavar="JOB", help=tr("a .sawdesk file"))
        add_json_flag(parser)


def run_solve(path: str | Path, pdf: str | Path | None, as_json: bool, *, with_cuts: bool = False) -> None:
    job = load_job(path)
    check_outputs(path, pdf)
    if job.unfinished:
        print(tr("Rows with a bad or missing cell are left out."), file=sys.stderr)
    for clash in clashes(job.saw, job.units):
        print(clash, file=sys.stderr)
    patterns = solve(job)
    if pdf:
        from sawdesk.drawing.sheets.pattern_sheet import pattern_report
        from sawdesk.drawing.sheets.pdf import write_pdf

        write_pdf(pattern_report(job, patterns), pdf)
    if as_json:
        print_json_list(
            "patterns", (cuts_json(job, each) if with_cuts else each.as_json() for each in patterns)
        )
        return
    _print_patterns(job, patterns)
    for pattern in patterns if with_cuts else ():
        print_cuts(job, pattern)


def _print_patterns(job: Job, patterns: list[Pattern]) -> None:
    from sawdesk.sawing.figures.kerf_loss import kerf_loss_note
    from sawdesk.sawing.obstacles import too_big_words, why_never_cut

    volume = tr("From a quarter") if job.saw.parts_per_log > 1 else tr("Volume")
    sizes_differ = any(
        (piece.sawn_thickness, piece.sawn_width) != (piece.thickness_mm, piece.width_mm)
        for piece in job.enabled_pieces
    )
    yields = [tr("Yield"), tr("Yield at sawn sizes")] if sizes_differ else [tr("Yield")]
    rows = [
        (
            pattern.log,
            percent(pattern.yield_percent, 2),
            *([percent(_sawn_yield(job, pattern), 2)] if sizes_differ else []),
            job.units.volume(pattern.recovered_m3),
            *_cuts_and_profit(job, pattern),
            tr("yes") if pattern.optimal else tr("no"),
            ", ".join(f"{count} × {piece}" for piece, count in pattern.counts().most_common())
            or tr("nothing fits"),
        )
        for pattern in patterns
    ]
    effort = [tr("Cuts"), tr("Profit")] if job.by_profit else [tr("Cuts")]
    print_table([tr("Log class"), *yields, volume, *effort, tr("Proved best"), tr("Boards")], rows)
    print(tr("Yield is the sold volume over the log's volume under bark."))
    if job.saw.optimizer == "three-phase" and not all(log.is_cylinder for log in job.logs):
        print(tr("Three-phase saws only the largest cylinder inside each log."))
    for pattern in patterns:
        log = job.log_by_name[pattern.log]
        for note in filter(None, (too_big_words(job, log), kerf_loss_note(job, log, pattern))):
            print(f"{log.name}: {note}")
    for piece in job.enabled_pieces:
        if (obstacle := why_never_cut(job, piece)) and not obstacle.too_large:
            print(f"{piece.name}: {obstacle.text}")


def _cuts_and_profit(job: Job, pattern: Pattern) -> list[str]:
    """For one whole log."""
    from sawdesk.sawing.cuts.sequence import cut_sequence
    from sawdesk.sawing.figures.money import aimed_worth

    log = job.log_by_name[pattern.log]
    cuts = fixed(cut_sequence(job, log, pattern).cut_count if pattern.blocks else 0, 0)
    return [cuts, money(aimed_worth(job, log, pattern), job.currency)] if job.by_profit else [cuts]


def _sawn_yield(job: Job, pattern: Pattern) -> float:
    from sawdesk.sawing.overlap import sawn_m3

    log = job.log_by_name[pattern.log]
    m3 = sum(sawn_m3(job, log, board) for board in pattern.boards)
    return 100 * m3 * pattern.parts_per_log / log.volume_m3


def _scenarios(args: argparse.Namespace) -> None:
    from sawdesk.planning.studies.scenarios import every_set, solve_sets

    job = load_job(args.job)
    scenarios = solve_sets(job, every_set(job))
    if args.json:
        print_json_list("scenarios", map(_scenario_json, scenarios))
    else:
        print(tr("Yield in percent of the log's volume under bark"))
        print_table([tr("Pieces"), *(log.name for log in job.logs)], _yield_rows(scenarios))


def _scenario_json(scenario: Scenario) -> dict[str, object]:
    return {"pieces": scenario.pieces, "patterns": [pattern.as_json() for pattern in scenario.patterns]}


def _yield_rows(scenarios: Iterable[Scenario]) -> Iterator[list[str]]:
    all_yields = []
    for scenario in scenarios:
        all_yields.append([pattern.yield_percent for pattern in scenario.patterns])
        yield [", ".join(scenario.pieces), *(fixed(value, 2) for value in all_yields[-1])]
    if all_yields:
        yield [tr("Mean"), *(fixed(fmean(column), 2) for column in zip(*all_yields, strict=True))]
