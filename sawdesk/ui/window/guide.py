"""The words of the guide in the Help menu."""

from __future__ import annotations

from sawdesk.model.language import tr


def first_steps() -> list[str]:
    return [
        tr("Type the sizes that you sell under Pieces, or paste them from a spreadsheet."),
        tr("Under Log classes, give each class its small-end diameter and its length."),
        tr("Set the kerf and choose a method. The diagram follows every change: there is nothing to press."),
        tr("Print gives the sawyer a sheet for each class, with the cuts in order and a setting for each."),
        tr("With quantities in the piece table, Order plan tells which logs to saw, and how."),
        tr("Compare shows what another method, diameter or blade would be worth."),
    ]


def terms() -> dict[str, str]:
    return {
        tr("Piece"): tr("A size that you sell: one row of the piece table."),
        tr("Board"): tr("One piece, as it is sawn from a log."),
        tr("Log class"): tr("Logs that are sawn alike. Its diameter is that of the small end, over bark."),
        tr("Tally"): tr("A list of single logs as they were measured. One set-up saws all those of a class."),
        tr("Pattern"): tr("Where each board lies in the log."),
        tr("Set-up"): tr("Where the first cuts and the cant’s slices lie. One serves many logs."),
        tr("Kerf"): tr("The width of wood that a cut turns into sawdust."),
        tr("Flitch"): tr("A slice from the first cuts, as thick as a piece. It is then ripped to widths."),
        tr("Cant"): tr("A thick block from the first cuts, which is turned a quarter turn and sliced."),
        tr("Resawing"): tr("Cutting a ripped block down to one or more thinner pieces."),
        tr("Sold and sawn size"): tr(
            "Volume and price go by the sold size. The saw cuts the sawn size, which allows for drying and "
            "planing."
        ),
        tr("Yield"): tr("The volume of the boards as sold, over the volume of the log under bark."),
        tr("Quartersawn"): tr("A board whose growth rings meet its wide face at 45° or more."),
        tr("Wane"): tr("Wood that is missing at a board's corner, where the round of the log shows."),
        tr("Taper"): tr("How much the diameter grows from the small end toward the large end."),
        tr("Ovality"): tr("The log's height over its width, as the diagram shows it. A round log has 1."),
        tr("Sweep"): tr("How far the middle of a bent log lies from the straight line between its ends."),
        tr("Pith"): tr("The centre of the growth rings. A piece can be kept clear of it."),
        tr("Bucking"): tr(
            "Cutting a tree’s stem into logs. Each log is cut longer than it is sold, by the trim."
        ),
        tr("Margin"): tr("What the boards, chips and sawdust fetch, less the cost of the log and of sawing."),
    }


def keys() -> dict[str, str]:
    return {
        "F6": tr("Go to the next part of the window"),
        "Ctrl+1, Ctrl+2…": tr("The tabs, in their order"),
        "Ctrl+PgDown, Ctrl+PgUp": tr("The next or the previous log class"),
        "Ctrl+M": tr("Choose the method"),
        "Ctrl+U": tr("Type or drag your own set-up"),
        "Ctrl+Z, Ctrl+Y": tr("Undo and redo any change"),
        "Ctrl+D": tr("In a table: fill down"),
        "Ins, Ctrl+Del": tr("In a table: add a row, or delete rows"),
        "←, →": tr("On the diagram: step through the cuts"),
    }


def keeping_work() -> list[str]:
    return [
        tr("If the power fails, SawDesk offers your unsaved work back when it next starts."),
        tr("To have every new job begin with your own pieces, logs and saw, keep them from the File menu."),
    ]
