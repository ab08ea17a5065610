"""The best worth of a small job by trying everything, in floating point, with nothing of the solvers.

Only the cylinder functions are exact. The others try places on a grid, and so give a floor.
"""

import math
from functools import cache

SLACK = 1e-6


def sequences(sizes, room, kerf):
    """Every ordered list of the sizes that fits the room, kerf to kerf."""
    for size in sizes:
        if size <= room + SLACK:
            yield (size,)
            for rest in sequences(sizes, room - size - kerf, kerf):
                yield (size, *rest)


def knapsack(things, room, kerf):
    """The most that (size, value) things give in a row."""

    @cache
    def best(left):
        return max(
            (value + best(round(left - size - kerf, 9)) for size, value in things if size <= left + SLACK),
            default=0,
        )

    return best(room)


def offers(job):
    """(thickness, width, worth) of each piece, at the log's full length."""
    length = job.logs[0].length_mm
    return [
        (piece.sawn_thickness, piece.sawn_width, piece.sold_m3(length) * job.worth_per_m3(piece))
        for piece in job.pieces
    ]


def flitch_blocks(job, thickness):
    """(width, worth) of all that can be ripped from a flitch."""
    if not job.saw.resaw:
        return [(width, worth) for own, width, worth in offers(job) if own == thickness]
    blocks = []
    for _, width, _ in offers(job):
        narrower = [(own, worth) for own, its_width, worth in offers(job) if its_width <= width]
        blocks.append((width, knapsack(narrower, thickness, job.saw.rip_kerf)))
    return blocks


def height_at(job, x):
    """The room for a flitch whose outer face is that far from the centre."""
    radius = job.logs[0].wood_radius()
    half_chord = math.sqrt(radius**2 - x**2) if x < radius else -1
    if job.saw.method == "quarter":
        return half_chord - x - job.saw.quartering_kerf / math.sqrt(2)
    return 2 * half_chord


def furthest_face(job, height):
    near, far = 0, job.logs[0].wood_radius()
    for _ in range(60):
        middle = (near + far) / 2
        near, far = (middle, far) if height_at(job, middle) >= height else (near, middle)
    return near


def best_flitches(job):
    """`live` or `quarter` in a cylinder: every order of flitches, slid left until some row just fits."""
    kerf, rip_kerf, diameter = job.saw.kerf_mm, job.saw.rip_kerf, 2 * job.logs[0].wood_radius()
    thicknesses, widths, _ = (set(column) for column in zip(*offers(job), strict=True))
    heights = {sum(row) + rip_kerf * (len(row) - 1) for row in sequences(widths, diameter, rip_kerf)}
    tight_faces = [furthest_face(job, height) for height in heights]

    @cache
    def flitch(thickness, outer_face):
        return knapsack(flitch_blocks(job, thickness), height_at(job, outer_face), rip_kerf)

    best = 0
    for order in sequences(thicknesses, diameter, kerf):
        lefts = [sum(order[:index]) + kerf * index for index in range(len(order))]
        for shift in {-face - left for face in tight_faces for left in lefts}:
            faces = (max(-shift - left, shift + left + size) for left, size in zip(lefts, order, strict=True))
            best = max(best, sum(flitch(size, round(x, 9)) for size, x in zip(order, faces, strict=True)))
    return best


def best_alternating(job):
    """`quarter-alternating` in a cylinder: every order of flitches and of what is ripped from them."""
    radius, saw = job.logs[0].wood_radius(), job.saw
    thicknesses, widths, _ = (set(column) for column in zip(*offers(job), strict=True))

    def stack(face, room, top, width):
        """The best boards across a block. Each lies at its outer end, where its rings are steepest."""
        return max(
            (
                worth + stack(face + own + saw.rip_kerf, room - own - saw.rip_kerf, top, width)
                for own, its_width, worth in offers(job)
                if (
                    own <= room + SLACK and its_width <= width
                    if saw.resaw
                    else (own, its_width) == (room, width)
                )
                and (own == its_width or top - its_width / 2 >= face + own / 2 - SLACK)
            ),
            default=0,
        )

    @cache
    def flitch(face, thickness, edge):
        if face + thickness >= radius:
            return 0
        bark, best = math.sqrt(radius**2 - (face + thickness) ** 2), 0
        for row in sequences(widths, bark - edge, saw.rip_kerf):
            tops = (bark - sum(row[:index]) - saw.rip_kerf * index for index in range(len(row)))
            best = max(best, sum(stack(face, thickness, *block) for block in zip(tops, row, strict=True)))
        return best

    @cache
    def corner(x, y):
        return max(
            (
                flitch(face, thickness, edge) + corner(face + thickness + saw.kerf_mm, edge)
                for face, edge in ((x, y), (y, x))
                for thickness in thicknesses
                if face + thickness < radius
            ),
            default=0,
        )

    return corner(saw.quartering_kerf / 2, saw.quartering_kerf / 2)


def best_on_grid(sizes, low, high, kerf, worth_at, step):
    """The best row of things that start on a grid; `worth_at(size, start)` values one."""

    @cache
    def best_from(start):
        if start >= high:
            return 0
        placed = (
            worth + best_from(math.ceil((start + size + kerf) / step) * step)
            for size in sizes
            if start + size <= high and (worth := worth_at(size, start))
        )
        return max([best_from(start + step), *placed])

    return best_from(math.ceil(low / step) * step)


def cants_on_grid(job, step=2):
    """`cant` or `multi-cant` in a cylinder."""
    radius, saw = job.logs[0].wood_radius(), job.saw
    stances = offers(job)
    if saw.method == "multi-cant":
        stances += [(width, thickness, worth) for thickness, width, worth in stances]
    thicknesses = {thickness for thickness, _, _ in offers(job)}
    rows = sequences(
        {width for _, width, _ in stances}, min(2 * radius, saw.max_cant_mm or 1e9), saw.rip_kerf
    )
    cant_widths = {sum(row) + saw.rip_kerf * (len(row) - 1) for row in rows}

    @cache
    def row(thickness, room):
        return knapsack(
            [(width, worth) for own, width, worth in stances if own == thickness], room, saw.rip_kerf
        )

    def block(size, left):
        def slice_at(thickness, y):
            reach = math.sqrt(max(radius**2 - max(-y, y + thickness) ** 2, 0))
            return row(thickness, round(min(reach, left + size) - max(-reach, left), 7))

        worth = 0
        if size in thicknesses:
            worth = knapsack(flitch_blocks(job, size), height_at(job, max(-left, left + size)), saw.rip_kerf)
        if size in cant_widths and (saw.method == "multi-cant" or left < 0 < left + size):
            sizes = {own for own, _, _ in stances}
            worth = max(worth, best_on_grid(sizes, -radius, radius, saw.rip_kerf, slice_at, step))
        return worth

    return best_on_grid(thicknesses | cant_widths, -radius, radius, saw.kerf_mm, block, step)


def shaped_flitches_on_grid(job, step=3):
    """`live` with no resawing in a straight log of any taper and ovality, with lengths, wane and pith."""
    log, saw = job.logs[0], job.saw
    reach = log.wood_radius(log.length_mm) * 1.5

    @cache
    def runs(piece):
        lengths = sequences(piece.lengths_mm or (log.length_mm,), log.length_mm, saw.rip_kerf)
        totals = {(sum(run), len(run)) for run in lengths}
        return [(total, log.length_mm - total - saw.rip_kerf * (count - 1)) for total, count in totals]

    def boards(piece, x, y):
        right, top = x + piece.sawn_thickness, y + piece.sawn_width
        if math.hypot(max(x, -right, 0), max(y, -top, 0)) < piece.pith_clearance_mm:
            return 0
        far_x, far_y = max(-x, right), max(-y, top)
        corners = ((far_x - piece.wane_thickness_mm, far_y), (far_x, far_y - piece.wane_width_mm))
        stretch = math.sqrt(log.ovality)
        needed = max(math.hypot(across * stretch, up / stretch) for across, up in corners)
        fitting = [total for total, start in runs(piece) if log.wood_radius(start) >= needed]
        return piece.sold_m3(max(fitting, default=0)) * job.worth_per_m3(piece)

    def flitch(thickness, x):
        pieces = [piece for piece in job.pieces if piece.sawn_thickness == thickness]

        def block(width, y):
            return max(boards(piece, x, y) for piece in pieces if piece.sawn_width == width)

        return best_on_grid({piece.sawn_width for piece in pieces}, -reach, reach, saw.rip_kerf, block, step)

    return best_on_grid(
        {piece.sawn_thickness for piece in job.pieces}, -reach, reach, saw.kerf_mm, flitch, step
    )
