"""Mean yields over Novak's 15 sets of pieces, beside Tables 4 and 6 of Nunes, Arroyo and Leite."""

from statistics import fmean

from sawdesk.planning.studies.scenarios import every_set, solve_sets
from tests.samples import example

HEADING = (
    "| Mean yield, % | 30 cm | 32 cm | 34 cm | 36 cm | 38 cm | 40 cm | Mean |\n| ---" + " | ---:" * 7 + " |"
)
SAWMODEL = (59.8802, 66.3915, 64.3163, 62.5755, 67.1782, 69.5396)
TABLE_4 = (60.8914, 66.9237, 64.0882, 66.5217, 66.7450, 69.1578)
TABLE_6 = (41.89667, 44.30667, 45.67933, 46.98333, 50.16267, 52.692)


def mean_yields(name, **saw):
    job = example(name, **saw)
    yields = [
        [pattern.yield_percent for pattern in found.patterns] for found in solve_sets(job, every_set(job))
    ]
    return [fmean(of_a_class) for of_a_class in zip(*yields, strict=True)]


def row(title, yields, form="z.2f"):
    print(f"| {title} | " + " | ".join(format(value, form) for value in (*yields, fmean(yields))) + " |")


def compare(name, method, published, more_methods):
    for optimizer in ("three-phase", "exact"):
        yields = mean_yields(name, method=method, optimizer=optimizer)
        row(f"SawDesk `{method}`, {optimizer}", yields)
        row(
            "&emsp;less the paper", [ours - its for ours, its in zip(yields, published, strict=True)], "+z.2f"
        )
    for other in more_methods:
        row(f"SawDesk `{other}`", mean_yields(name, method=other))


def run():
    row("Sawmodel, in Table 4", SAWMODEL)
    row("**The paper, Table 4**", TABLE_4)
    compare("novak-plain", "live", TABLE_4, ("cant", "multi-cant"))
    row("**The paper, Table 6**", TABLE_6)
    compare("novak-quarter", "quarter", TABLE_6, ("quarter-alternating",))
