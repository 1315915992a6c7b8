"""Chapters 3 and 4 of the steel source, derived apart from the clauses. Units are N and mm.

A section is a list of rectangles. An effective section is built from the rectangles that remain, where the clauses
subtract the parts that are lost.
"""

from math import hypot, pi, sqrt
from typing import NamedTuple

E, G, NU = 200_000, 77_000, 0.3
LENGTH_FACTORS = {
    "fixed-fixed": 0.5,
    "fixed-pinned": 0.7,
    "fixed-sway": 1,
    "pinned-pinned": 1,
    "fixed-free": 2,
    "pinned-sway": 2,
}
LOADINGS = {
    "midspan-point": (1.365, 0.553, 0.406),
    "third-points": (1.096, 0.5, 0.48),
    "quarter-points": (1.04, 0.422, 0.57),
    "uniform": (1.132, 0.459, 0.525),
    "fixed-midspan-point": (1.736, 1.406, 2.767),
    "fixed-uniform": (1.286, 1.563, 0.782),
}
# k, plastic limit, elastic limit, then the knee and the power of the effective width
SUPPORTED, OUTSTAND, WEB = (4, 0.5, 0.63, 0.7, 0.8), (0.43, 0.5, 0.61, 0.7, 0.64), (23.9, 0.55, 0.88, 1, 0.8)
CLASSES = ("plastic", "yield", "slender")


class Rect(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    @property
    def area(self):
        return (self.right - self.left) * (self.top - self.bottom)

    def integral(self, across, up):
        """Of z**across * y**up."""
        wide = (self.right ** (across + 1) - self.left ** (across + 1)) / (across + 1)
        return wide * (self.top ** (up + 1) - self.bottom ** (up + 1)) / (up + 1)


def turned(rects):
    return [Rect(r.bottom, r.top, r.left, r.right) for r in rects]


def elastic(rects):
    """Area, height of the centroid, and the second moment about it."""
    area, first, second = (sum(r.integral(0, power) for r in rects) for power in range(3))
    return area, first / area, second - first**2 / area


def plastic_modulus(rects):
    def parts(level):
        return [r._replace(bottom=max(r.bottom, level)) for r in rects if r.top > level]

    area, centroid, _ = elastic(rects)
    low, high = min(r.bottom for r in rects), max(r.top for r in rects)
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (middle, high) if sum(r.area for r in parts(middle)) > area / 2 else (low, middle)
    return 2 * sum(r.integral(0, 1) - centroid * r.area for r in parts(low))


def without(rects, left, right, bottom, top):
    """What remains of the rectangles outside a window."""
    kept = []
    for r in rects:
        inner_left, inner_right = max(r.left, left), min(r.right, right)
        pieces = [
            r._replace(right=min(r.right, left)),
            r._replace(left=max(r.left, right)),
            Rect(inner_left, inner_right, r.bottom, min(r.top, bottom)),
            Rect(inner_left, inner_right, max(r.bottom, top), r.top),
        ]
        kept += [p for p in pieces if p.right > p.left and p.top > p.bottom]
    return kept


class Section(NamedTuple):
    """Without fillets. `B_2` and `t_f2` are for an I with unequal flanges, and `b_s` for a pi section."""

    shape: str
    D: float
    B: float
    t_w: float
    t_f: float
    B_2: float = 0
    t_f2: float = 0
    b_s: float = 0
    fabrication: str = "welded"

    @property
    def bottom(self):
        return (self.B_2 or self.B, self.t_f2 or self.t_f)

    @property
    def symmetric(self):
        return self.shape != "pi" and self.bottom == (self.B, self.t_f)

    def flipped(self):
        if self.symmetric:
            return self
        return self._replace(B=self.bottom[0], t_f=self.bottom[1], B_2=self.B, t_f2=self.t_f)

    def rects(self):
        """The top flange comes first."""
        half, (width, thickness), under = self.B / 2, self.bottom, self.D - self.t_f
        top, bottom = Rect(-half, half, under, self.D), Rect(-width / 2, width / 2, 0, thickness)
        foot = thickness if self.shape in ("I", "box", "channel") else 0
        if self.shape in ("I", "T"):
            lefts = [-self.t_w / 2]
        elif self.shape == "pi":
            lefts = [-self.b_s / 2 - self.t_w, self.b_s / 2]
        else:
            lefts = [-half, half - self.t_w] if self.shape == "box" else [-half]
        return [top, *([bottom] if foot else []), *(Rect(left, left + self.t_w, foot, under) for left in lefts)]

    def torsion(self):
        """J, Iw and beta_y, for an I, a box or a pi section."""
        rects = self.rects()
        if self.shape == "box":
            wide, deep = self.B - self.t_w, self.D - self.t_f
            return 4 * (wide * deep) ** 2 / (2 * wide / self.t_f + 2 * deep / self.t_w), 0, 0
        constant = sum(r.area * min(r.right - r.left, r.top - r.bottom) ** 2 for r in rects) / 3
        _, centroid, inertia = elastic(rects)
        if self.shape == "pi":  # as a channel lying on its back, with its web extended
            deep, wide = self.D - self.t_f / 2, self.b_s + self.t_w
            weak = elastic(turned(rects))[2]
            offset = self.t_w * deep**2 * wide**2 / (4 * weak)
            warping, shear_centre = self.t_w * deep**3 * wide**2 / 6 - offset**2 * weak, deep + offset
        else:
            upper, lower = (r.integral(2, 0) for r in rects[:2])
            apart = self.D - self.t_f / 2 - self.bottom[1] / 2
            if not self.B_2:
                return constant, elastic(turned(rects))[2] * apart**2 / 4, 0
            warping = apart**2 / (1 / upper + 1 / lower)
            shear_centre = self.bottom[1] / 2 + apart * upper / (upper + lower)
        about = [r._replace(bottom=r.bottom - centroid, top=r.top - centroid) for r in rects]
        wagner = sum(r.integral(0, 3) + r.integral(2, 1) for r in about) / (2 * inertia)
        return constant, warping, 0 if self.symmetric else shear_centre - centroid - wagner


def plate(kind, width, thickness, strength):
    """R, be/b, and the class from 0 to 2."""
    k, plastic, yielding, knee, power = kind
    buckling_stress = k * pi**2 * E / (12 * (1 - NU**2)) * (thickness / width) ** 2
    ratio = sqrt(strength / buckling_stress)
    return ratio, 1 if ratio <= knee else (knee / ratio) ** power, (ratio > plastic) + (ratio > yielding)


def reduction(slenderness, alpha, limit, phi):
    if slenderness <= limit:
        return 1 + (phi - 1) * slenderness / limit
    half = (1 + alpha * (slenderness - limit) + slenderness**2) / 2
    return phi / (half + sqrt(half**2 - slenderness**2))


def stub_strength(s, F):
    flange_width = {"I": s.B / 2, "T": s.B / 2, "box": s.B - 2 * s.t_w}.get(s.shape, s.B)
    flange_kind = SUPPORTED if s.shape == "box" else OUTSTAND
    rects = s.rects()
    clear = rects[-1].top - rects[-1].bottom
    web = plate(OUTSTAND, s.D, s.t_w, F) if s.shape in ("T", "angle") else plate(SUPPORTED, clear, s.t_w, F)
    ratios = [plate(flange_kind, flange_width, s.t_f, F)[1]]
    if s.shape in ("I", "box", "channel"):
        ratios.append(plate(OUTSTAND, s.bottom[0] / 2, s.bottom[1], F)[1] if s.shape == "I" else ratios[0])
    ratios += [web[1]] * (len(rects) - len(ratios))
    return sum(ratio * r.area for ratio, r in zip(ratios, rects, strict=True)) / elastic(rects)[0]


def column(*, F, F_u, P_d, section=None, **given):
    """The values and the ratios, by the pack's names."""
    v = dict(given)
    if "support" in v:
        v["l"] = LENGTH_FACTORS[v["support"]] * v["L"]
    if section:
        rects = section.rects()
        area, height, strong = elastic(rects)
        _, across, weak = elastic(turned(rects))
        if section.shape == "angle":
            product = sum(r.integral(1, 1) for r in rects) - area * height * across
            mean, radius = (strong + weak) / 2, hypot((strong - weak) / 2, product)
            strong, weak = mean + radius, mean - radius
        own = {"shape": section.shape, "fabrication": section.fabrication, "A_g": area}
        own |= {"t": max(section.t_w, section.t_f, section.t_f2), "r_z": sqrt(strong / area), "r": sqrt(weak / area)}
        v = own | {"Q_c": stub_strength(section, F)} | v
    if "plates" in v:
        v["Q_c"] = min(1, sum(p["sigma_cup"] * p["A_fc"] for p in v["plates"]) / v["A_g"] / F_u)
    elif "sigma_cup" in v:
        v["Q_c"] = v["sigma_cup"] / F_u

    def slenderness(length, radius):
        return sqrt(v["Q_c"] * F / (pi**2 * E * (radius / v.get(length, v.get("l"))) ** 2))

    if "r_z" in v:
        v |= {"lambda_cz": slenderness("l_z", v["r_z"]), "lambda_cy": slenderness("l_y", v["r"])}
        v["axis"] = "z" if v["lambda_cz"] > v["lambda_cy"] * (1 + 1e-12) else "y"
        v.setdefault("lambda_c", max(v["lambda_cz"], v["lambda_cy"]))
    elif "lambda_c" not in v:
        v["lambda_c"] = slenderness("l", v["r"])
    if v["shape"] == "I":
        v["group"] = 3 if v["t"] > 40 else 1 if v["fabrication"] == "rolled" else 2
    else:
        v["group"] = {"box": 1, "pipe": 1, "T": 2, "channel": 2, "angle": 2}.get(v["shape"], 3)
    alpha, phi = [(0.089, 0.957), (0.224, 0.924), (0.432, 0.924)][v["group"] - 1]
    v["P_cu"] = v["A_g"] * v["Q_c"] * F_u * reduction(v["lambda_c"], alpha, 0.2, phi)
    return v | {"alpha_c": alpha, "lambda_c0": 0.2, "phi_c": phi}, {"3.5": P_d / v["P_cu"]}


def moduli(rects, kept, rank):
    """Of the compression side, which is the top, and of the tension side."""
    if rank == 0:
        return plastic_modulus(rects), plastic_modulus(rects)
    _, centroid, inertia = elastic(kept if rank == 2 else rects)
    return inertia / (max(r.top for r in rects) - centroid), inertia / (centroid - min(r.bottom for r in rects))


def bent(rects, kind, width, flange_thickness, web_thickness, F):
    """R_f, R_w, the class and the two moduli, for a section with its compression flange on top."""
    top, centroid = max(r.top for r in rects), elastic(rects)[1]
    under = top - flange_thickness
    R_f, rho_f, flange_rank = plate(kind, width, flange_thickness, F)
    R_w, rho_w, web_rank = plate(WEB, 2 * (under - centroid), web_thickness, F)
    effective_depth = rho_w * (under - centroid)
    kept = without(rects, -1e6, 1e6, centroid + 0.6 * effective_depth, under - 0.4 * effective_depth)
    if kind is OUTSTAND:
        kept = without(without(kept, rho_f * width, 1e6, under, top), -1e6, -rho_f * width, under, top)
    else:
        middle = (min(r.left for r in rects) + max(r.right for r in rects)) / 2
        kept = without(kept, middle - (1 - rho_f) * width / 2, middle + (1 - rho_f) * width / 2, under, top)
    rank = max(flange_rank, web_rank)
    return R_f, R_w, rank, moduli(rects, kept, rank)


def about_z(s, F):
    kind, width = {"I": (OUTSTAND, s.B / 2), "box": (SUPPORTED, s.B - 2 * s.t_w), "pi": (SUPPORTED, s.b_s)}[s.shape]
    return bent(s.rects(), kind, width, s.t_f, s.t_w, F)


def about_y(s, F):
    """The class and the two moduli."""
    rects = s.rects()
    if s.shape == "box":
        return bent(turned(rects), SUPPORTED, s.D - 2 * s.t_f, s.t_w, s.t_f, F)[2:]
    if s.shape == "pi":
        rank = max(plate(OUTSTAND, s.D - s.t_f, s.t_w, F)[2], plate(WEB, s.B - 2 * s.t_w, s.t_f, F)[2])
        return rank, moduli(turned(rects), None, rank)
    rank, kept = about_z(s, F)[2], rects[2:]
    for flange in rects[:2]:
        _, rho, flange_rank = plate(OUTSTAND, flange.right, flange.top - flange.bottom, F)
        rank, kept = max(rank, flange_rank), [*kept, flange._replace(right=rho * flange.right)]
    return rank, moduli(turned(rects), turned(kept), rank)


def member(s, F, F_u, held, factors, given):
    """The strengths about z, with the top of `s` in compression."""
    R_f, R_w, rank, (compressed, stretched) = about_z(s, F)
    v = {"R_f": R_f, "R_w": R_w, "section_class": CLASSES[rank], "M_n": F_u * compressed}
    v |= {"M_uz": 0.92 * F_u * compressed, "M_tuz": 0.92 * F_u * stretched}
    strong, weak = elastic(s.rects())[2], elastic(turned(s.rects()))[2]
    welded = s.shape == "I" and s.fabrication == "welded"
    alpha, limit = (0.25 if welded else 0.15), 0.4
    if given.get("curve") == "lower-bound":
        alpha, limit = 2 * alpha, 0.2
    if "M_E" in given:
        v["M_E"] = given["M_E"]
    elif weak < strong * (1 - 1e-12) and "l" in given:
        J, I_w, v["beta_y"] = s.torsion()
        euler = pi**2 * E * weak / given["l"] ** 2
        lift = euler * (factors[1] * given.get("h_p", 0) + factors[2] * v["beta_y"])
        twisting = G * J + pi**2 * E * I_w / given["l"] ** 2
        v["C_b1"] = factors[0]
        v["M_E"] = factors[0] * (lift + sqrt(lift**2 + euler * twisting * strong / (strong - weak)))
    if "M_E" in v:
        v["lambda_b"] = min(sqrt(F * compressed / v["M_E"]), limit if held else 1e9)
    else:
        v["lambda_b"] = limit if weak < strong * (1 - 1e-12) else 0
    v["M_buz"] = v["M_n"] * reduction(v["lambda_b"], alpha, limit, 0.924 if welded else 0.957)
    return v


def beam(*, section, F, F_u, M_dz, M_dy=0, beta=1, loading=None, restrained=False, equivalent=False, **given):
    """The values, and the ratio of every check that applies."""
    s = section.flipped() if M_dz < 0 else section
    gradient = max(0.6 + 0.4 * beta, 0.4)
    factors = LOADINGS[loading] if loading else (1 if equivalent else 1 / gradient, 0, 1)
    v = member(s, F, F_u, restrained and M_dz >= 0, factors, given)
    peak = abs(M_dz) * (2 if loading == "fixed-uniform" else 1)
    weak_rank, weak, weak_tension = 0, 0, 0
    if M_dy:
        weak_rank, (compressed, stretched) = about_y(s, F)
        v |= {"class_y": CLASSES[weak_rank], "M_uy": 0.92 * F_u * compressed, "M_tuy": 0.92 * F_u * stretched}
        weak, weak_tension = abs(M_dy) / v["M_uy"], abs(M_dy) / v["M_tuy"]
    strong, lateral, weak_lateral = peak / v["M_uz"], abs(M_dz) / v["M_buz"], weak
    if equivalent:
        lateral, weak_lateral = lateral * gradient, weak * max(0.6 + 0.4 * given.get("beta_weak", 1), 0.4)
    compact = v["section_class"] == "plastic" and weak_rank == 0
    ratios = {"4.11": weak + strong, "4.12": weak_lateral + lateral}
    if not compact:
        ratios["4.11-tension"] = weak_tension + peak / v["M_tuz"]
    elif given.get("interaction") == "plastic" and (s.symmetric or s.shape == "pi"):
        del ratios["4.11"]
        if s.shape == "I":
            ratios["4.15"] = weak + strong**2
        else:
            ratios["4.13" if weak <= strong else "4.14"] = max(weak, strong) + 0.75 * min(weak, strong) ** 2
        if s.shape != "pi":
            del ratios["4.12"]
            v["alpha"] = 1.4 if s.shape == "box" else max(1, 0.4 + s.B / s.D)
            ratios["4.16"] = weak_lateral ** v["alpha"] + lateral ** v["alpha"]
    fixed = bool(loading) and loading.startswith("fixed")
    if beta < 0 or fixed:
        others = {name: value for name, value in given.items() if name != "M_E"}
        other = member(s.flipped(), F, F_u, restrained and M_dz <= 0, (2.5, 0, 1), others)
        moment = peak if fixed else -beta * abs(M_dz)
        if not s.symmetric:
            ratios["4.11-reversed"] = weak + moment / min(other["M_uz"], other["M_tuz"])
        if beta < 0 and (restrained or not s.symmetric):
            ratios["4.12-reversed"] = weak_lateral + moment / other["M_buz"]
    return v, ratios


UNITS = {
    "mm": "D B B_2 t_w t_f t_f2 b_s t r r_z l l_z l_y L h_p y_c beta_y",
    "mm^2": "A_g A_fc",
    "mm^3": "Z Z_y W W_t W_y",
    "mm^4": "I_z I_y J",
    "mm^6": "I_w",
    "N": "P_d P_cu",
    "N/mm^2": "F F_u sigma_cup",
    "N*mm": "M_dz M_dy M_E M_n M_uz M_tuz M_uy M_tuy M_buz",
}
UNIT_OF = {name: unit for unit, names in UNITS.items() for name in names.split()}


def designation(s):
    if s.shape == "angle":
        return f"L-{s.D:g}x{s.B:g}x{s.t_f:g}x0x0"
    rolled = s.fabrication == "rolled"
    prefix = {"I": "H" if rolled else "BH", "box": "BB", "T": "BT", "channel": "PFC"}[s.shape]
    numbers = [s.D, s.B, s.B_2, s.t_w, s.t_f, s.t_f2] if s.B_2 else [s.D, s.B, s.t_w, s.t_f]
    return prefix + "-" + "x".join(f"{number:g}" for number in numbers + [0] * (prefix in ("H", "PFC")))


def properties(s):
    """The inputs that describe a beam's section without a designation."""
    rects = s.rects()
    area, centroid, strong = elastic(rects)
    weak = elastic(turned(rects))[2]
    J, I_w, beta_y = s.torsion()
    found = {name: value for name, value in s._asdict().items() if value}
    if s.symmetric:  # without a designation, giving the bottom flange declares it unequal
        found = {name: value for name, value in found.items() if name not in ("B_2", "t_f2")}
    found |= {"A_g": area, "I_z": strong, "I_y": weak, "J": J, "I_w": I_w}
    found |= {"Z": plastic_modulus(rects), "W": strong / (s.D - centroid)}
    found |= {"Z_y": plastic_modulus(turned(rects)), "W_y": 2 * weak / max(s.B, s.B_2)}
    if not s.symmetric:
        found |= {"y_c": s.D - centroid, "W_t": strong / centroid, "beta_y": beta_y}
    return found


def as_inputs(case):
    """The same case, as a case file writes it."""

    def written(name, value):
        if name == "section":
            return designation(value)
        if name == "plates":
            return [as_inputs(item) for item in value]
        return f"{value:.10g} {UNIT_OF[name]}" if name in UNIT_OF else value

    return {name: written(name, value) for name, value in case.items()}
