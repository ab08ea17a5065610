"""The what-if studies of the Compare tab."""

from sawdesk.planning.studies.diameters import LogSeries, sweep
from sawdesk.planning.studies.kerfs import kerf_steps, sweep_kerfs
from sawdesk.planning.studies.methods import compare_methods, every_method
from sawdesk.planning.studies.scenarios import all_but_one, every_set, set_figures
from sawdesk.planning.studies.sorting import propose
from sawdesk.sawing.solver import warm_up
from tests.benchmarks.measure import best_of, report
from tests.samples import example


def run() -> None:
    warm_up()
    novak, catalogue = example("novak-plain"), example("catalogue")
    series = LogSeries(novak, novak.logs[0])
    diameters = series.steps(200, 600)
    solved = {size: figures for batch in sweep(series, diameters) for size, figures in batch.items()}
    tally, kerfs = dict.fromkeys(diameters, 1), kerf_steps(novak, "main")

    def timed(name, study, target=None, repeats=5):
        report(name, best_of(lambda: list(study()), repeats), target)

    timed("The 90 Novak scenarios, live", lambda: set_figures(novak, every_set(novak)), 0.05)
    timed("Novak, every diameter from 200 to 600 mm, live", lambda: sweep(series, diameters), 0.3)
    timed("The best 8 classes for those 401 diameters", lambda: propose(series, tally, solved, 8))
    timed("Novak, 61 kerfs by 6 classes, live", lambda: sweep_kerfs(novak, "main", novak.logs, kerfs))
    timed(
        "Novak 40 cm, all 7 methods", lambda: compare_methods(novak, novak.logs[-1], every_method(novak.saw))
    )
    timed(
        "Catalogue, leaving out each of 40 pieces, live",
        lambda: set_figures(catalogue, all_but_one(catalogue)),
        repeats=2,
    )
