"""Section properties found apart from the clauses: by integrating round the outline, and along the centre line.

Lengths are in mm. An outline is a list of anticlockwise rings of (x, y, corner radius); later rings are holes.
"""

from itertools import pairwise
from math import atan2, cos, dist, pi, radians, sin, sqrt, tan

GAUSS = [(0.5 - sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + sqrt(0.15), 5 / 18)]
TAPER = tan(radians(5))


def outline(form, D, B=0, t_w=0, t_f=0, t=0, r=0, r_toe=0, B_2=0, t_f2=0):
    if form in ("H", "BH", "unequal-I"):
        B_2, t_f2 = B_2 or B, t_f2 or t_f
        half = [(B_2 / 2, 0, 0), (B_2 / 2, t_f2, 0), (t_w / 2, t_f2, r)]
    elif form in ("T", "BT"):
        half = [(t_w / 2, 0, 0)]
    elif form in ("C", "PFC"):
        rise = TAPER * (B - t_w) / 2 if form == "C" else 0
        low = [(0, 0, 0), (B, 0, 0), (B, t_f - rise, r_toe), (t_w, t_f + rise, r)]
        return [low + [(x, D - y, radius) for x, y, radius in reversed(low)]]
    elif form == "L":
        return [[(0, 0, 0), (B, 0, 0), (B, t, r_toe), (t, t, r), (t, D, r_toe), (0, D, 0)]]
    else:
        B, r = (D, D / 2) if form == "pipe" else (B, r)
        return [box(0, 0, B, D, r), box(t_w or t, t_f or t, B, D, max(r - t, 0))]
    half += [(t_w / 2, D - t_f, r), (B / 2, D - t_f, 0), (B / 2, D, 0)]
    return [half + [(-x, y, radius) for x, y, radius in reversed(half)]]


def box(x, y, width, depth, r):
    return [(x, y, r), (width - x, y, r), (width - x, depth - y, r), (x, depth - y, r)]


def arc(before, corner, after, steps):
    """The points that replace a corner."""
    x, y, r = corner
    if not r:
        return [(x, y)]
    heading = atan2(y - before[1], x - before[0])
    turn = (atan2(after[1] - y, after[0] - x) - heading + pi) % (2 * pi) - pi
    back, left = r * tan(abs(turn) / 2), r if turn > 0 else -r
    cx, cy = x - back * cos(heading) - left * sin(heading), y - back * sin(heading) + left * cos(heading)
    angles = [heading + turn * i / steps for i in range(steps + 1)]
    return [(cx + left * sin(a), cy - left * cos(a)) for a in angles]


def arcs(ring, steps):
    return [arc(ring[i - 1], corner, ring[(i + 1) % len(ring)], steps) for i, corner in enumerate(ring)]


def traced(rings, steps):
    """Polygons whose holes run clockwise, so that their integrals add."""
    outer, *holes = [[point for points in arcs(ring, steps) for point in points] for ring in rings]
    return [outer, *(hole[::-1] for hole in holes)]


def moment(polygons, i, j):
    """The integral of x^i y^j, by Green's theorem."""
    return sum(
        weight * (x0 + s * (x1 - x0)) ** (i + 1) / (i + 1) * (y0 + s * (y1 - y0)) ** j * (y1 - y0)
        for points in polygons
        for (x0, y0), (x1, y1) in pairwise(points + points[:1])
        for s, weight in GAUSS
    )


def beyond(points, cut):
    kept = []
    for (x0, y0), (x1, y1) in pairwise(points + points[:1]):
        if x0 >= cut:
            kept.append((x0, y0))
        if (x0 >= cut) != (x1 >= cut):
            kept.append((cut, y0 + (y1 - y0) * (cut - x0) / (x1 - x0)))
    return kept


def plastic(polygons, lumps):
    """The plastic modulus about the line x = constant that halves the polygons."""
    area = moment(polygons, 0, 0)
    low, high = min(x for x, _ in polygons[0]), max(x for x, _ in polygons[0])
    for _ in range(40):
        cut = (low + high) / 2
        part = [beyond(points, cut) for points in polygons]
        twice = sum((a[0] + b[0]) * (b[1] - a[1]) for points in part for a, b in pairwise(points + points[:1]))
        low, high = (cut, high) if twice > area else (low, cut)
    return 2 * moment(part, 1, 0) - moment(polygons, 1, 0) + sum(a * abs(x - cut) for a, x, _ in lumps)


def lumped(ring, steps):
    """Each rounding as a signed area at its centroid."""
    pieces = [[[corner[:2], *points]] for corner, points in zip(ring, arcs(ring, steps), strict=True) if corner[2]]
    return [(moment(p, 0, 0), moment(p, 1, 0) / moment(p, 0, 0), moment(p, 0, 1) / moment(p, 0, 0)) for p in pieces]


def channel_warping(D, B, t_w, t_f, slope):
    """The shear centre's x and the warping constant, from sectorial areas along the upper half of the centre line."""
    width, height = B - t_w / 2, (D - t_f) / 2
    web = [(0, s * height, weight * height * t_w) for s, weight in GAUSS]
    flange = [(s * width, height, weight * width * (t_f + slope * width * (0.5 - s))) for s, weight in GAUSS]
    offset = sum(x * y * y * a for x, y, a in web + flange) / sum(y * y * a for _, y, a in web + flange)
    return t_w / 2 - offset, 2 * sum(((offset - x) * y) ** 2 * a for x, y, a in web + flange)


def torsion(form, I_y, steps, D, B=0, t_w=0, t_f=0, t=0, r=0, r_toe=0, B_2=0, t_f2=0):
    """J, the warping constant and the shear centre, by thin-walled theory."""
    if form == "pipe":
        return 2 * I_y, 0, (D / 2, D / 2)
    if form in ("BB", "tube"):
        t_w, t_f = t_w or t, t_f or t
        (line,) = traced([box(t_w / 2, t_f / 2, B, D, max(r - t / 2, 0))], steps)
        flexibility = sum(dist(a, b) / (t_f if a[1] == b[1] else t_w) for a, b in pairwise(line + line[:1]))
        return 4 * moment([line], 0, 0) ** 2 / flexibility, 0, (B / 2, D / 2)
    if form == "L":
        return (B + D - t) * t**3 / 3, sum((t * (leg - t / 2)) ** 3 for leg in (B, D)) / 36, (t / 2, t / 2)
    if form in ("T", "BT"):
        arms = [(B / 2, t_f), (B / 2, t_f), (D - t_f / 2, t_w)]
        return (B * t_f**3 + (D - t_f) * t_w**3) / 3, sum((b * t) ** 3 for b, t in arms) / 36, (0, D - t_f / 2)
    B_2, t_f2 = B_2 or B, t_f2 or t_f
    J = sum(b * t**3 for b, t in [(B, t_f), (D - t_f - t_f2, t_w), (B_2, t_f2)]) / 3
    if form in ("C", "PFC"):
        x, I_w = channel_warping(D, B, t_w, t_f, TAPER if form == "C" else 0)
        return J, I_w, (x, D / 2)
    if form != "unequal-I":
        return J, I_y * ((D - t_f) / 2) ** 2, (0, D / 2)
    flanges = [(t_f * B**3 / 12, D - t_f / 2), (t_f2 * B_2**3 / 12, t_f2 / 2)]
    y = sum(i * y for i, y in flanges) / sum(i for i, _ in flanges)
    return J, sum(i * (level - y) ** 2 for i, level in flanges), (0, y)


def properties(form, *, lump=False, steps=64, **sizes):
    """With `lump`, roundings count as areas at their centroids wherever the clauses say that they do."""
    rings = outline(form, **sizes)
    body = traced(rings, steps)
    A = moment(body, 0, 0)
    cx, cy = moment(body, 1, 0) / A, moment(body, 0, 1) / A
    alpha = 0
    if form == "L":
        spread = moment(body, 2, 0) - moment(body, 0, 2) - A * (cx**2 - cy**2)
        alpha = pi / 2 + atan2(2 * (moment(body, 1, 1) - A * cx * cy), spread) / 2

    def turned(x, y):
        return (x - cx) * cos(alpha) + (y - cy) * sin(alpha), (y - cy) * cos(alpha) - (x - cx) * sin(alpha)

    exact = [[turned(*point) for point in points] for points in body], []
    rough = [[turned(x, y) for x, y, _ in rings[0]]], [(a, *turned(x, y)) for a, x, y in lumped(rings[0], steps)]

    def model(*forms):
        return rough if lump and form in forms else exact

    def integral(i, j, *forms):
        polygons, lumps = model(*forms)
        return moment(polygons, i, j) + sum(a * z**i * y**j for a, z, y in lumps)

    I_z, I_y = integral(0, 2, "C", "PFC"), integral(2, 0, "C", "PFC")
    J, I_w, centre = torsion(form, I_y, steps, **sizes)
    z_s, y_s = turned(*centre)
    zs, ys = zip(*exact[0][0], strict=True)
    moduli = {"W_zt": I_z / max(ys), "W_zb": I_z / -min(ys), "W_yl": I_y / -min(zs), "W_yr": I_y / max(zs)}
    polygons, lumps = model("L")
    return moduli | {
        "A": A,
        "m": A * 7850e-6,
        "y_c": sizes["D"] - cy,
        "z_c": cx - min(x for x, _ in body[0]),
        "I_z": I_z,
        "I_y": I_y,
        "r_z": sqrt(I_z / A),
        "r_y": sqrt(I_y / A),
        "W_z": min(moduli["W_zt"], moduli["W_zb"]),
        "W_y": min(moduli["W_yl"], moduli["W_yr"]),
        "Z_z": plastic([[(y, -z) for z, y in points] for points in polygons], [(a, y, -z) for a, z, y in lumps]),
        "Z_y": plastic(polygons, lumps),
        "J": J,
        "I_w": I_w,
        "y_s": y_s,
        "z_s": z_s,
        "beta_y": y_s - (integral(0, 3, "T", "L") + integral(2, 1, "T", "L")) / (2 * I_z),
    }


PREFIXES = {"unequal-I": "BH", "tube": "□", "pipe": "P"}
ORDER = ("D", "B", "B_2", "t_w", "t_f", "t_f2", "t", "r", "r_toe")


def designation(form, **sizes):
    return PREFIXES.get(form, form) + "-" + "x".join(f"{sizes[name]:g}" for name in ORDER if name in sizes)
