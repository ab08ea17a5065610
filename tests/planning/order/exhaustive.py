"""The best plan for a tiny order, by trying everything. It shares no code with the planner or the solvers."""

import math
from functools import cache
from itertools import permutations, product

SLACK = 1e-6


def partitions(items):
    """Every way to split the items into groups."""
    if not items:
        yield ()
        return
    first, rest = items[0], items[1:]
    for groups in set(partitions(rest)):
        yield tuple(sorted(((first,), *groups)))
        for at, group in enumerate(groups):
            yield tuple(sorted((*groups[:at], (first, *group), *groups[at + 1 :])))


def fits(job, log, mix):
    """Whether one log, or quarter, gives that many boards of each piece, by flitches and at most one cant."""
    saw, radius = job.saw, log.diameter_mm / 2
    sizes = [(piece.thickness_mm, piece.width_mm) for piece in job.pieces]
    boards = tuple(sorted(size for size, count in zip(sizes, mix, strict=True) for _ in range(count)))

    def span(lengths):
        return sum(lengths) + saw.rip_kerf * (len(lengths) - 1)

    def holds(x, height):
        if abs(x) > radius + SLACK:
            return False
        top = math.sqrt(max(radius**2 - x**2, 0))
        bottom = abs(x) + saw.quartering_kerf / math.sqrt(2) if saw.method == "quarter" else -top
        return top - bottom >= height - SLACK

    @cache
    def reach(height):
        low, high = 0, radius
        for _ in range(45):
            middle = (low + high) / 2
            low, high = (middle, high) if holds(middle, height) else (low, middle)
        return low if holds(0, height) else -math.inf

    @cache
    def flitches(group):
        """The (thickness, height) of each flitch that gives these boards."""
        found = set()
        for thickness, _ in sizes:
            for strips in partitions(group):
                widths = [span([board[0] for board in strip]) for strip in strips]
                plain = len(strips) == len(group) and set(widths) == {thickness}
                if max(widths) <= thickness if saw.resaw else plain:
                    found.add((thickness, span([max(board[1] for board in strip) for strip in strips])))
        return found

    @cache
    def least_end(groups):
        """How far flitches of these groups reach, at the least, when laid from the bark."""
        ends = [math.inf if groups else -math.inf]
        for at, group in enumerate(groups):
            start = least_end(groups[:at] + groups[at + 1 :]) + saw.kerf_mm
            for thickness, height in flitches(group):
                end = max(start, -reach(height)) + thickness
                ends += [end] if end <= reach(height) + SLACK else []
        return min(ends)

    def cant_fits(group, left, right):
        """Boards lie flat in a cant between those faces, which is as wide as its widest slice."""
        for slices in set(partitions(group)):
            if not saw.resaw and any(len({board[0] for board in each}) > 1 for each in slices):
                continue
            shapes = [(span([b[1] for b in each]), max(b[0] for b in each)) for each in slices]
            widest = max(width for width, _ in shapes)
            face = min(max(-widest / 2, left), right - widest)
            if face < left - SLACK or not face <= 0 <= face + widest:
                continue
            for stack in set(permutations(shapes)):
                y = -math.inf
                for width, height in stack:
                    x = min(max(-width / 2, face), face + widest - width)
                    room = radius**2 - max(-x, x + width) ** 2
                    top = math.sqrt(room) if room >= 0 else -math.inf
                    y = max(y + saw.rip_kerf, -top) + height
                    if y > top + SLACK:
                        break
                else:
                    return True
        return False

    for groups in set(partitions(boards)):
        if least_end(groups) < math.inf:
            return True
        for at in range(len(groups) if saw.method == "cant" else 0):
            others = groups[:at] + groups[at + 1 :]
            for sides in product((0, 1), repeat=len(others)):
                left, right = (
                    least_end(tuple(g for g, s in zip(others, sides, strict=True) if s == side)) + saw.kerf_mm
                    for side in (0, 1)
                )
                if max(left, right) <= 0 and cant_fits(groups[at], left, -right):
                    return True
    return False


def best_plan(job):
    """The (missing area, cost, patterns, surplus) of the best plan. All logs must be of one length."""
    demand, parts = [piece.quantity for piece in job.pieces], job.saw.parts_per_log
    areas = [piece.thickness_mm * piece.width_mm for piece in job.pieces]
    mixes = [mix for mix in product(*(range(quantity + 1) for quantity in demand)) if any(mix)]
    # For each total of boards made, the least (cost, patterns), class by class.
    plans = {(0,) * len(demand): (0, 0)}
    for log in job.logs:
        patterns = [mix for mix in mixes if fits(job, log, mix)]
        most = sum(demand) if log.stock is None else min(parts * log.stock, sum(demand))
        own = {(0, (0,) * len(demand)): 0}
        for mix in patterns:
            for (sawn, made), used in list(own.items()):
                for times in range(1, min(most - sawn, max(demand)) + 1):
                    key = sawn + times, tuple(a + times * b for a, b in zip(made, mix, strict=True))
                    if all(
                        total < wanted + 2 * max(demand) for total, wanted in zip(key[1], demand, strict=True)
                    ):
                        own[key] = min(own.get(key, math.inf), used + 1)
        for (before, (cost, count)), ((sawn, made), used) in product(list(plans.items()), own.items()):
            total = tuple(map(sum, zip(before, made, strict=True)))
            rank = round(cost + math.ceil(sawn / parts) * log.cost, 6), count + used
            plans[total] = min(plans.get(total, rank), rank)

    def rank(made):
        gaps = [wanted - boards for wanted, boards in zip(demand, made, strict=True)]
        missing = sum(max(gap, 0) * area for gap, area in zip(gaps, areas, strict=True))
        return missing, *plans[made], sum(max(-gap, 0) for gap in gaps)

    return min(map(rank, plans))


def best_sales(job):
    """For each count of logs from every class, the most that their boards fetch, if they fill the order."""
    volumes = [piece.thickness_mm * piece.width_mm * job.logs[0].length_mm / 1e9 for piece in job.pieces]
    most = [
        math.ceil(piece.max_quantity_m3 / m3 - SLACK) for piece, m3 in zip(job.pieces, volumes, strict=True)
    ]
    plans = {((), (0,) * len(most))}
    for log in job.logs:
        mixes = [
            mix
            for mix in product(*(range(boards + 1) for boards in most))
            if any(mix) and fits(job, log, mix)
        ]
        totals, plans = plans, set()
        for count in range((sum(most) if log.stock is None else log.stock) + 1):
            plans |= {((*used, count), made) for used, made in totals}
            totals = {
                (used, tuple(min(a + b, top) for a, b, top in zip(made, mix, most, strict=True)))
                for used, made in totals
                for mix in mixes
                if sum(used) + count < sum(most)
            }
    best = {}
    for used, made in plans:
        rows = list(zip(job.pieces, made, volumes, strict=True))
        if all(boards >= piece.quantity for piece, boards, _ in rows):
            value = sum(
                piece.price_per_m3 * min(boards * m3, piece.max_quantity_m3) for piece, boards, m3 in rows
            )
            best[used] = max(best.get(used, 0), value)
    return best
