"""Each preset: an edit to the Novak job, and the catalogue by `cant`. Then a dragged cut."""

from dataclasses import replace

from sawdesk.model.presets import PRESETS, preset_name, with_preset
from sawdesk.sawing.solver import warm_up
from tests.benchmarks.measure import report
from tests.benchmarks.solvers import seconds
from tests.benchmarks.window import answer_to, report_waits
from tests.samples import example


def run() -> None:
    warm_up()
    catalogue = example("catalogue", method="cant")
    for preset in PRESETS:
        job = replace(catalogue, saw=with_preset(catalogue.saw, preset, catalogue.units))
        report(f"{preset_name(preset)}: catalogue, `cant`", seconds(job), 0.2)
    for title, waits in answer_to("presets", "machine_errands")[1].items():
        report_waits(f"{title}: Novak, cell committed to diagram painted", waits, 0.05)
    for title, waits in answer_to("drag", "machine_errands")[1].items():
        report_waits(f"{title}, `cant`: cut dragged to diagram painted", waits, 0.03)
