"""One set-up over many logs, and what a long tally costs the rest of the program."""

from dataclasses import replace

from sawdesk import simulate
from sawdesk.files.job_file import decode_job, encode_job
from sawdesk.model.setup_rows import with_setup, without_setups
from sawdesk.model.tally import Tally
from sawdesk.planning.tally.generator import Recipe, generate
from sawdesk.planning.tally.outlook import outlooks
from sawdesk.planning.tally.simulation import Simulator, piles_of
from sawdesk.sawing.solver import warm_up
from tests.benchmarks.measure import best_of, peak_megabytes, report
from tests.samples import example


def unlike_logs(count):
    """Of the spruce tally's sizes. Hardly two are alike, as like logs are sawn only once."""
    return Tally(generate(Recipe(count, 1, (200, 340), (4000, 5600), (3, 18), length_step_mm=10)))


def run() -> None:
    warm_up()
    pine, spruce = without_setups(example("pine-tally")), example("spruce-tally")
    typed = spruce
    for found in simulate(spruce).classes:
        typed = with_setup(typed, found.log, found.setup)
    many = unlike_logs(10_000)

    def timed(name, job, target, repeats=3):
        report(name, best_of(lambda: simulate(job), repeats), target)

    timed("Best `cant` set-up, pine tally", pine, 1)
    timed("Best `cant` set-ups, 300 spruce logs", spruce, 1.5)
    timed("Typed set-ups over those 300 logs", typed, 0.1)
    timed("Typed set-ups over 10,000 logs", replace(typed, tally=many), 3, 1)
    report("Its peak memory", peak_megabytes(), 500, "MB")
    timed("Best set-ups for 10,000 logs", replace(spruce, tally=many), 15, 1)
    everything = best_of(lambda: outlooks(Simulator(spruce), piles_of(spruce)[0]), 1)
    report("300 spruce logs, with the scanner's patterns and the wood balance", everything)
    longest = replace(spruce, tally=unlike_logs(20_000))
    content = encode_job(longest)
    report("Reading a job with 20,000 logs", best_of(lambda: decode_job(content), 3))
    report("Its safety copy after another edit", best_of(lambda: encode_job(replace(longest, name="edited"))))
