"""How to lay the wood for a pass, in whole sentences."""

from __future__ import annotations

from typing import NamedTuple

from sawdesk.model.job import Job
from sawdesk.model.language import tr
from sawdesk.model.log import LogClass
from sawdesk.sawing.cuts import wording
from sawdesk.sawing.cuts.workpiece import Pass, Workpiece


class Instruction(NamedTuple):
    """For one pass. `stacked` is how many workpieces are clamped together for it, if they form a stack."""

    job: Job
    log: LogClass
    workpiece: Workpiece
    each: Pass
    stacked: int = 0

    @property
    def text(self) -> str:
        return " ".join(sentence for sentence in self._sentences() if sentence)

    @property
    def adds_more(self) -> bool:
        """Whether it says more than what the settings are measured from."""
        each = self.each
        told_by_the_cut = ("either",) if each.all_at_once else ("either", "belly", "hollow")
        needs_a_side = each.reference == "centre" and each.side not in told_by_the_cut
        return self._is_held or self._keeps_a_face or needs_a_side

    @property
    def _is_held(self) -> bool:
        """On a bed, knees or a fence, and not only guided by an edge."""
        return self.workpiece.is_heavy or self.workpiece.machine == "main"

    @property
    def _keeps_a_face(self) -> bool:
        """Whether a resaw's boards lie against one face, and its waste at the other."""
        each, workpiece = self.each, self.workpiece
        is_sided = workpiece.stage == "resaw" and each.reference == "face" and each.side != "either"
        return is_sided and each.left is not None and each.strokes[0].off == "waste"

    @property
    def _support(self) -> str:
        places = {"bed": tr("on the bed"), "knees": tr("against the knees"), "fence": tr("against the fence")}
        return places[wording.support(self.job, self.workpiece)]

    def _sentences(self) -> list[str]:
        each = self.each
        if each.away is None or not (self._is_held or each.all_at_once):
            return [self._measuring()]
        if each.reference == "new face":
            return [self._turning_over(), self._packing()]
        if each.reference in ("face", "bevel"):
            return [self._clamping(), self._resting(), self._packing()]
        if each.all_at_once:
            return [*self._placing(), self._feeding()]
        return [*self._placing(), *self._levelling()]

    def _measuring(self) -> str:
        each, ripping = self.each, self.workpiece.stage == "rip"
        if self._keeps_a_face:
            return tr("Keep the {side}, and measure from it.", side=wording.side_name(self.workpiece, each))
        if each.reference == "centre":
            return {
                "hollow": tr("Measure from the marked centre line, toward the belly."),
                "belly": tr("Measure from the marked centre line, toward the hollow side."),
                "inner": tr("Measure from the marked centre line, toward its edge farther from the pith."),
                "outer": tr("Measure from the marked centre line, toward its edge nearer the pith."),
            }.get(each.side, tr("Measure from the marked centre line."))
        if each.reference == "face" and ripping:
            return {
                "only": tr("Measure from its sawn edge."),
                "inner": tr("Measure from its sawn edge nearer the pith."),
                "outer": tr("Measure from its sawn edge farther from the pith."),
                "belly": tr("Measure from its sawn edge toward the belly."),
                "hollow": tr("Measure from its sawn edge toward the hollow side."),
            }.get(each.side, tr("Measure from either sawn edge."))
        if each.reference == "face":
            return {
                "inner": tr("Measure from its face nearer the pith."),
                "outer": tr("Measure from its face farther from the pith."),
                "belly": tr("Measure from its face toward the belly."),
                "hollow": tr("Measure from its face toward the hollow side."),
            }.get(each.side, tr("Measure from either face."))
        if each.reference == "new face" and ripping:
            return tr("Then measure from the edge just sawn.")
        return {
            "new face": tr("Then measure from the face just sawn."),
            "bevel": tr("Measure from the sharp edge of its bevel."),
            "small end": tr("Measure from the small end."),
            "large end": tr("Measure from the large end."),
            "tip": tr("Measure from its tip toward the small end."),
            "new end": tr("Then measure from the end just cut."),
        }[each.reference]

    def _turning_over(self) -> str:
        if self.stacked > 1:
            return tr("Turn the stack over: new edges {support}.", support=self._support)
        if self.workpiece.stage == "rip":
            return tr("Turn it over: new edge {support}.", support=self._support)
        return tr("Turn it over: new face flat {support}.", support=self._support)

    def _clamping(self) -> str:
        if not self.stacked:
            return ""
        if self.job.saw.kind == "band":
            return tr("Clamp them together on edge.") if self.stacked > 1 else tr("Stand it on edge.")
        return tr("Clamp them together, one on another.") if self.stacked > 1 else tr("Lay it flat.")

    def _resting(self) -> str:
        each, support = self.each, self._support
        if self.workpiece.kind == "quarter" and each.side == "other":
            return tr("Turn the rest: other flat face {support}.", support=support)
        if self.workpiece.kind == "quarter" and each.side == "only":
            return tr("Take the rest: same flat face {support}.", support=support)
        if each.side == "either" and each.reference == "face":
            if self.workpiece.stage == "rip":
                return tr("Put either sawn edge {support}.", support=support)
            return tr("Put either flat face {support}.", support=support)
        side = tr("sharp edge") if each.reference == "bevel" else wording.side_name(self.workpiece, each)
        if self._keeps_a_face:
            return tr("Keep the {side}: put it {support}.", side=side, support=support)
        return tr("Put the {side} {support}.", side=side, support=support)

    def _packing(self) -> str:
        if wording.is_nil(self.job, self.each.packing_mm):
            return ""
        size = self.job.units.setting(self.each.packing_mm)
        return tr("Put {size} of packing {support}.", size=size, support=self._support)

    def _placing(self) -> list[str]:
        """Which way round wood goes that has no sawn face to rest on."""
        each, log, kind = self.each, self.log, self.workpiece.kind
        if kind == "quarter":
            return [tr("Hold it with both flat faces at 45° to the blade.")]
        if kind != "log":
            return [tr("Turn it a quarter turn.") if kind == "cant" else self._clamping(), self._way_round()]
        belly_out = ""
        if log.sweep_mm and not each.all_at_once:
            belly_out = tr("Put its hollow side {support}.", support=self._support)
        if each.strokes[0].off == "quarters":
            return [tr("Turn both halves together a quarter turn."), belly_out]
        on_the_diagonal = each.away is not None and all(each.away)
        if log.sweep_mm:
            if on_the_diagonal:
                return [tr("Lay its bend at 45° to the blade."), belly_out]
            return [tr("Lay its bend along the blade.")]
        if log.ovality == 1:
            return []
        if on_the_diagonal:
            return [tr("Lay its wider diameter at 45° to the blade.")]
        if log.ovality > 1:
            return [tr("Lay its wider diameter along the blade.")]
        return [tr("Lay its narrower diameter along the blade.")]

    def _way_round(self) -> str:
        side = self.each.side
        if self.each.all_at_once:
            return {
                "hollow": tr("Put its hollow side on the right."),
                "belly": tr("Put its belly on the right."),
                "inner": tr("Put its edge nearer the pith on the right."),
                "outer": tr("Put its edge farther from the pith on the right."),
            }.get(side, "")
        if side == "hollow":
            return tr("Put its hollow side {support}.", support=self._support)
        if side == "belly":
            return tr("Put its belly {support}.", support=self._support)
        return self._resting() if side in ("inner", "outer") else ""

    def _feeding(self) -> str:
        if wording.is_nil(self.job, self.each.packing_mm):
            return tr("Feed it on the marked centre line.")
        size = self.job.units.setting(self.each.packing_mm)
        return tr("Feed it with the marked centre line {size} left of the saw’s.", size=size)

    def _levelling(self) -> list[str]:
        each, support = self.each, wording.support(self.job, self.workpiece)
        height, lift = self.job.units.setting(-each.origin_mm), self.job.units.setting(each.lift_mm)
        if each.reference == "point":
            if support == "bed":
                return [tr("Set its point {height} above the bed at both ends.", height=height)]
            return [tr("Set its point {height} from the knees at both ends.", height=height)]
        centre = {
            "bed": tr("Centre line {height} above the bed.", height=height),
            "knees": tr("Centre line {height} from the knees.", height=height),
            "fence": tr("Centre line {height} from the fence.", height=height),
        }[support]
        if each.reference == "clamp":
            return [centre]
        # Bark is rougher than a step of the scale, so less packing is left to the tape.
        packing = self._packing() if each.packing_mm >= (self.job.saw.setting_step_mm or 0) else ""
        if wording.is_nil(self.job, each.lift_mm):
            return [packing or tr("Bark {support}.", support=self._support), centre]
        if support == "bed":
            return [packing, tr("Lift the small end {lift}.", lift=lift), centre]
        return [packing, tr("Set the small end out {lift}.", lift=lift), centre]
