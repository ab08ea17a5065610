"""Stems as they are to be cut. Worth is money where the job goes by value, and else m³ of boards."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.limits import MAX_NAME_CHARACTERS
from sawdesk.model.log import LogClass
from sawdesk.model.pattern import TOLERANCE_MM, Pattern
from sawdesk.model.stem import DefectKind, Stem

PartKind = Literal["log", "rest", DefectKind]


class BuckedLog(NamedTuple):
    """The stem from `from_mm` to `to_mm`, which is the log's length and the trim. It is sawn as `cone`."""

    from_mm: float
    to_mm: float
    cone: LogClass
    pattern: Pattern
    worth: float

    @property
    def length_mm(self) -> float:
        return self.cone.length_mm

    @property
    def diameter_mm(self) -> float:
        return self.cone.diameter_mm

    @property
    def taper_mm_per_m(self) -> float:
        return self.cone.taper_mm_per_m

    def as_json(self) -> dict[str, Any]:
        keys = ("from_mm", "to_mm", "length_mm", "diameter_mm", "taper_mm_per_m", "worth")
        return {key: getattr(self, key) for key in keys} | {"pattern": self.pattern.as_json()}


class Part(NamedTuple):
    """What lies between two cuts. `number` counts the stem's logs from 1, and is 0 for any other part."""

    from_mm: float
    to_mm: float
    kind: PartKind
    number: int = 0


@dataclass(frozen=True)
class BuckedStem:
    """`pulp_m3` is the wood that is in no log and not rotten. A `hurried` search may have missed the best."""

    stem: Stem
    logs: tuple[BuckedLog, ...]
    pulp_m3: float
    pulp_worth: float
    hurried: bool = False

    @property
    def worth(self) -> float:
        return sum(log.worth for log in self.logs) + self.pulp_worth

    def parts(self) -> list[Part]:
        """The whole stem, from the butt."""
        parts, reached = [], 0.0
        for number, log in enumerate(self.logs, 1):
            parts += [*self._rest(reached, log.from_mm), Part(log.from_mm, log.to_mm, "log", number)]
            reached = log.to_mm
        return [*parts, *self._rest(reached, self.stem.top_mm)]

    def ends_at_a_cut(self, part: Part) -> bool:
        return part.to_mm < self.stem.top_mm - TOLERANCE_MM

    def _rest(self, start: float, end: float) -> Iterator[Part]:
        """Rot is cut out of what is left only where that is sold."""
        rot = rotten_stretches(self.stem) if self.pulp_worth else []
        places = {*self.stem.cuts_mm, *(place for stretch in rot for place in stretch)}
        for low, high in pairwise([start, *sorted(place for place in places if start < place < end), end]):
            kinds = {mark.kind for mark in self.stem.defects if mark.from_mm < high and mark.to_mm > low}
            if high - low > TOLERANCE_MM:
                yield Part(low, high, "rot" if "rot" in kinds else "crook" if kinds else "rest")

    def as_json(self) -> dict[str, Any]:
        figures = {"worth": self.worth, "pulp_m3": self.pulp_m3, "hurried": self.hurried}
        return {"stem": self.stem.name, "logs": [log.as_json() for log in self.logs], **figures}


class SingleLength(NamedTuple):
    """What the stems are worth when every log has the one length that serves them best."""

    length_mm: float
    worth: float


@dataclass(frozen=True)
class Bucked:
    """`single_length` is None until it is worked out, and where there is none to compare with."""

    stems: tuple[BuckedStem, ...]
    single_length: SingleLength | None = None

    @property
    def logs(self) -> list[BuckedLog]:
        return [log for cut in self.stems for log in cut.logs]

    @property
    def worth(self) -> float:
        return sum(cut.worth for cut in self.stems)

    @property
    def gain_percent(self) -> float | None:
        """Never below 0: only the slivers that were closed can put the single length ahead."""
        single = self.single_length
        return max(100 * (self.worth / single.worth - 1), 0) if single and single.worth > 0 else None

    def boards(self, job: Job) -> tuple[Counter[str], dict[str, float]]:
        """How many boards of each piece the logs give, and their sold volume."""
        counts: Counter[str] = Counter()
        volumes = dict.fromkeys(job.piece_by_name, 0.0)
        for log in self.logs:
            parts = log.pattern.parts_per_log
            for board in log.pattern.boards:
                counts[board.piece] += parts
                volumes[board.piece] += parts * board.sold_m3(job.piece_by_name[board.piece])
        return counts, volumes


def rotten_stretches(stem: Stem) -> list[tuple[float, float]]:
    """From the butt, with those that overlap joined."""
    joined: list[tuple[float, float]] = []
    for low, high in sorted((mark.from_mm, mark.to_mm) for mark in stem.defects if mark.kind == "rot"):
        if joined and low <= joined[-1][1]:
            low, reached = joined.pop()
            high = max(high, reached)
        joined.append((max(low, stem.butt_mm), min(high, stem.top_mm)))
    return joined


def pulp_price(job: Job) -> float:
    """Money cannot be added to a volume of boards, so the price counts only by value."""
    return job.bucking.pulp_per_m3 if job.by_value else 0


def log_name(stem: Stem, number: int) -> str:
    ending = f"/{number}"
    return stem.name[: MAX_NAME_CHARACTERS - len(ending)] + ending
