"""What the headings say beside their titles: each column's meaning, and its abbreviation."""

from sawdesk.model.job import Edited
from sawdesk.model.language import tr


def short_titles() -> dict[str, str]:
    """For a narrow table."""
    return {
        "thickness_mm": tr("Thick."),
        "sawn_thickness_mm": tr("Sawn th."),
        "sawn_width_mm": tr("Sawn w."),
        "quantity": tr("Qty"),
        "diameter_mm": tr("Diam."),
        "length_mm": tr("Len."),
        "stock": tr("Stk."),
    }


def column_tips(table: Edited) -> dict[str, str]:
    tips = _tips()
    if table == "tally":
        for key in ("bark_mm", "taper_mm_per_m", "ovality", "sweep_mm"):
            tips[key] += " " + tr("If it is empty, the log has its class’s.")
        tips["name"] = tr("Leave the name empty, and the log is numbered.")
        tips["count"] = tr("Type a number, and the row becomes that many logs.")
    return tips


def _tips() -> dict[str, str]:
    return {
        "name": tr("Leave the name empty, and the row is named by its size."),
        "thickness_mm": tr("The thickness as sold. A whole size, such as 50 x 150, fills the width too."),
        "width_mm": tr(
            "The width as sold. For random widths type a range, such as 4-12, a least width, such as 4+, "
            "or RW. For live-edged slabs type live, or 16+ live."
        ),
        "quantity": tr("Boards ordered, or a volume such as 2.5 m³ or 500 bf. Only the order plan uses it."),
        "price_per_m3": tr(
            "The selling price, on the volume as sold. One such as 4.50/bf, 3/m, 1/ft or 12 each "
            "is turned into this unit."
        ),
        "sawn_thickness_mm": tr("The thickness as it leaves the saw, if that is not the sold thickness."),
        "sawn_width_mm": tr("The width as it leaves the saw, if that is not the sold width."),
        "lengths_mm": tr(
            "The lengths that sell: a list, such as 3; 4; 6, or a range, such as 2 to 6 by 1. "
            "If it is empty, boards are as long as the log."
        ),
        "wane_thickness_mm": tr(
            "How much of the thickness each corner may lack. Give the wane on the face too."
        ),
        "wane_width_mm": tr("How much of the width each corner may lack. Give the wane on the edge too."),
        "pith_clearance_mm": tr("The least distance from the pith, all along the board."),
        "grain": tr(
            "Quartersawn boards meet the rings at 45° or more on their wide face, "
            "and flatsawn ones at 45° or less."
        ),
        "heart": tr("A boxed heart keeps the pith in the middle third of both sides, all along the timber."),
        "width_step_mm": tr(
            "Random widths are ripped to the least width plus a whole number of these steps."
        ),
        "max_quantity_m3": tr(
            "The most that sells, the order included. A plan counts boards beyond it as worth nothing."
        ),
        "diameter_mm": tr("The diameter at the small end, over bark."),
        "length_mm": tr("The length of the log."),
        "bark_mm": tr("The thickness of the bark on each side."),
        "stock": tr("Logs in the yard. If it is empty, there are as many as needed."),
        "cost": tr("The cost of one log."),
        "taper_mm_per_m": tr("How fast the diameter grows toward the large end."),
        "ovality": tr(
            "The diameter along the first cuts, divided by the diameter across them. A round log has 1."
        ),
        "sweep_mm": tr("How far the middle of a bent log lies from the straight line between its ends."),
    }
