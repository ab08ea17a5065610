"""Jobs that many tests share."""

from dataclasses import replace

from sawdesk.files.job_file import load_job
from sawdesk.model.job import Job
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.resources import resource
from sawdesk.model.saw import Saw


def example(name, **saw):
    """A job of resources/examples, with those saw settings changed."""
    job = load_job(resource("examples", f"{name}.sawdesk"))
    return replace(job, saw=replace(job.saw, **saw))


def small_job(sizes, diameter, method="live", kerf=5, **saw):
    """Pieces of those (thickness, width) sizes, and one bare log, 3 m long."""
    pieces = tuple(Piece(f"{thickness}x{width}", thickness, width) for thickness, width in sizes)
    return Job(Saw(method, kerf, **saw), pieces, (LogClass("log", diameter, 3000),))
