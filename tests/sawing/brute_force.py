"""The exact best worth of a cylinder with no resawing, by trying everything. `lattice/` knows every rule."""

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
    return [(width, worth) for own, width, worth in offers(job) if own == thickness]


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

    def board(face, thickness, top, width):
        """The best board of that size whose rings are steep enough there."""
        if thickness != width and top - width / 2 < face + thickness / 2 - SLACK:
            return 0
        return max((worth for *size, worth in offers(job) if size == [thickness, width]), default=0)

    @cache
    def flitch(face, thickness, edge):
        if face + thickness >= radius:
            return 0
        bark, best = math.sqrt(radius**2 - (face + thickness) ** 2), 0
        for row in sequences(widths, bark - edge, saw.rip_kerf):
            tops = (bark - sum(row[:index]) - saw.rip_kerf * index for index in range(len(row)))
            best = max(best, sum(board(face, thickness, *block) for block in zip(tops, row, strict=True)))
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
