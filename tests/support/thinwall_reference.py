"""Kobashi's method in plain Python, apart from the clauses, in N and mm.

The clauses take the ineffective strip away from closed forms. Here the parts that remain are integrated
numerically along the centre line, and the neutral axis is found by bisection.
"""

from math import cos, pi, sin, sqrt, tan

from numpy.polynomial.legendre import leggauss

GAUSS = [(float(x + 1) / 2, float(weight) / 2) for x, weight in zip(*leggauss(6), strict=True)]


def strip(y_from, y_to, length):
    """A straight piece of wall, as pairs of height and length."""
    return [(y_from + (y_to - y_from) * x, length * weight) for x, weight in GAUSS]


def arc(y_centre, radius, start, turn):
    return [(y_centre + radius * sin(start + turn * x), radius * turn * weight) for x, weight in GAUSS]


def mirrored(points):
    return points + [(-y, length) for y, length in points]


def resultants(points, t, F, psi, depth):
    forces = [(F * (psi + (1 - psi) * (y / depth + 0.5)) * t * length, y) for y, length in points]
    return sum(force for force, _ in forces), sum(force * y for force, y in forces)


def stress_ratio(y_1, y_2, psi, depth):
    upper, lower = (psi + (1 - psi) * (y / depth + 0.5) for y in (y_1, y_2))
    return max(-1.0, min(1.0, lower / upper))


def coefficient(width, psi, neighbour=None, neighbour_psi=1.0):
    """Eq. 5.1 to 5.4. With no neighbour the plate is simply supported."""
    gamma = 1.0
    if neighbour is not None:
        ratio = neighbour * (0.7 + 0.3 * neighbour_psi) / (width * (0.7 + 0.3 * psi))
        gamma = min(4.6 * ratio, 0.4 + 0.6 * ratio, 1.0)
    gradient = (1 - psi) ** 3 + 1 - psi
    return gamma * (4 + 2 * gradient) + (1 - gamma) * (6.98 + 3.26 * gradient)


def buckling(k, width, t, E):
    return k * pi**2 * E * t**2 / (10.92 * width**2)


def reduction(F, sigma_cr, psi=1.0):
    slenderness = sqrt(F / sigma_cr)
    if slenderness <= 0.5 + sqrt(0.085 - 0.055 * psi):
        return 1.0
    return (slenderness - 0.055 * (3 + psi)) / slenderness**2


def effective(y_1, y_2, width, psi, rho):
    """What Table 5.1 leaves of a plate whose more compressed edge is at y_1."""
    compressed = width / (1 - psi) if psi < 0 else width
    first = rho * compressed * (0.4 if psi < 0 else 2 / (5 - psi))
    resume = compressed - (rho * compressed - first)
    slope = (y_2 - y_1) / width
    return strip(y_1, y_1 + slope * first, first) + strip(y_1 + slope * resume, y_2, width - resume)


def bisect(residual, low, high):
    """The two ends of the narrowed bracket; the residual is negative at `low`."""
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if residual(middle) < 0 else (low, middle)
    return low, high


def tube_at(psi, b, c, t, F, R=0.0, E=205000.0, restraint=True):
    """The seven steps of section 5.2 for an assumed stress ratio."""
    web, flange = b - 2 * R, c - 2 * R
    psi_web = stress_ratio(web / 2, -web / 2, psi, b)
    k_web = coefficient(web, psi_web, flange if restraint else None)
    k_flange = coefficient(flange, 1.0, web if restraint else None, psi_web)
    sigma_web, sigma_flange = buckling(k_web, web, t, E), buckling(k_flange, flange, t, E)
    if sigma_web <= sigma_flange:
        k_flange = 4.0
    else:
        k_web = coefficient(web, psi_web)
    rho_web = reduction(F, buckling(k_web, web, t, E), psi_web)
    rho_flange = reduction(F, buckling(k_flange, flange, t, E))
    points = 2 * effective(web / 2, -web / 2, web, psi_web, rho_web) + 2 * mirrored(arc(web / 2, R, 0, pi / 2))
    points += [(b / 2, rho_flange * flange), (-b / 2, flange * (rho_flange if psi > 0 else 1))]
    N_nr, M_nr = resultants(points, t, F, psi, b)
    found = {"psi": psi, "sigma_cr": min(sigma_web, sigma_flange), "k_web": k_web, "k_flange": k_flange}
    return found | {"N_nr": N_nr, "M_nr": M_nr}


def rectangle(N=0.0, M=0.0, **section):
    if M == 0:
        found = tube_at(1.0, **section) | {"M_nr": 0.0}
        return found | {"ratio": N / found["N_nr"]}

    def residual(psi):
        found = tube_at(psi, **section)
        return found["N_nr"] * abs(M) - found["M_nr"] * N

    found = min((tube_at(psi, **section) for psi in bisect(residual, -1.0, 1.0)), key=lambda side: side["M_nr"])
    return found | {"ratio": abs(M) / found["M_nr"]}


def lipped_channel(b, c, lip, t, F, R=0.0, E=205000.0, restraint=True, N=0.0):
    web, flange, flat_lip = b - 2 * R, c - 2 * R, lip - R
    sigma_web = buckling(coefficient(web, 1.0, flange if restraint else None), web, t, E)
    sigma_flange = buckling(4, flange, t, E)
    width = reduction(F, sigma_web) * web + 2 * reduction(F, sigma_flange) * flange + 2 * flat_lip + 2 * pi * R
    return {
        "lambda_lip": sqrt(F / buckling(0.425, flat_lip, t, E)),
        "N_nr": width * t * F,
        "ratio": N / (width * t * F),
    }


def distortional_stress(D, w, t, E):
    """Eq. 4.5 and 4.8, for a side plate with half of each corner plate."""
    b, c, b_eq = D - 2 * w, sqrt(2) * w, D - w
    points = [(0.0, b), *(2 * strip(0, w / 2, c / 2))]
    centroid = sum(y * length for y, length in points) / (b + c)
    I_d = t * sum((y - centroid) ** 2 * length for y, length in points) + (b + c * cos(pi / 4) ** 2) * t**3 / 12
    D_x, D_y, D_xy = E * I_d / b_eq, E * t**3 / 12 * b_eq / (b + c), E * t**3 / 15.6 * (b + c) / b_eq
    return {"I_d": I_d, "sigma_dcr": 2 * pi**2 / (t * b_eq**2) * (D_xy + sqrt(D_x * D_y))}


def octagon(D, w, t, F, R=0.0, E=205000.0, restraint=True, N=0.0, M=0.0, assumed_psi=None):
    cut = R * tan(pi / 8)
    side, corner = D - 2 * w - 2 * cut, sqrt(2) * w - 2 * cut
    top, bottom = D / 2 - cut * sin(pi / 4), D / 2 - w + cut * cos(pi / 4)
    bends = 2 * mirrored(arc(D / 2 - R, R, pi / 4, pi / 4) + arc(side / 2, R, 0, pi / 4))
    gross = bends + mirrored([(D / 2, side), *(2 * strip(top, bottom, corner)), *(2 * strip(side / 2, 0, side / 2))])
    found = distortional_stress(D, w, t, E)
    k = coefficient(side, 1.0, corner if restraint else None, bottom / top if M else 1.0)
    found["sigma_Lcr"] = buckling(k, side, t, E)
    rho_side = reduction(F, found["sigma_Lcr"])
    if M == 0:
        rest = 4 * corner * reduction(F, buckling(4, corner, t, E)) + 2 * pi * R
        found["P_nl"] = (4 * side * reduction(F, buckling(4, side, t, E)) + rest) * t * F
        found["P_rnl"] = (4 * side * rho_side + rest) * t * F
        found["P_dnl"] = reduction(F, found["sigma_dcr"]) * resultants(gross, t, F, 1.0, D)[0]
        found["P_onl"] = min(found["P_rnl"], found["P_dnl"])
        return found | {"sigma_ocr": min(found["sigma_Lcr"], found["sigma_dcr"]), "ratio": N / found["P_onl"]}

    def forces(psi):
        # Of the lower corner plates, only what lies below the neutral axis counts.
        start = min(-bottom, D * (psi + 1) / (2 * (psi - 1)))
        lower = strip(start, -top, corner * (top + start) / (top - bottom))
        points = [*bends, (D / 2, rho_side * side), (-D / 2, side), *(2 * lower)]
        for y_1, y_2, width in ((top, bottom, corner), (side / 2, -side / 2, side)):
            own = stress_ratio(y_1, y_2, psi, D)
            rho = reduction(F, buckling(coefficient(width, own), width, t, E), own)
            points += 2 * effective(y_1, y_2, width, own, rho)
        return resultants(points, t, F, psi, D)

    if assumed_psi is not None:
        return dict(zip(("N_Lnl", "M_Lnl"), forces(assumed_psi), strict=True))
    found["psi"] = bisect(lambda psi: forces(psi)[0], -1.0, 0.0)[0]
    found["M_Lnl"] = forces(found["psi"])[1]
    found["M_dnl"] = reduction(F, 1.27 * found["sigma_dcr"]) * resultants(gross, t, F, -1.0, D)[1]
    found["M_onl"] = min(found["M_Lnl"], found["M_dnl"])
    return found | {"sigma_ocr": min(found["sigma_Lcr"], 1.27 * found["sigma_dcr"]), "ratio": abs(M) / found["M_onl"]}


def tube_inertia(depth, width, t, R):
    flat = depth - 2 * R
    half = [(depth / 2, width - 2 * R), *(2 * (strip(0, flat / 2, flat / 2) + arc(flat / 2, R, 0, pi / 2)))]
    return t * sum(y**2 * length for y, length in mirrored(half))


def column_curve(F, slenderness):
    return F * (1 - 0.24 * slenderness**2 if slenderness <= 1.3 else slenderness**-2)


def stud(L, stage="strength", N=0.0, M=0.0, l_k=None, l_ky=None, l_kn=None, l_t=None, C_w=0.0, **section):
    b, c, t, F = (section[name] for name in ("b", "c", "t", "F"))
    R, E = section.get("R", 0.0), section.get("E", 205000.0)
    perimeter = 2 * (b + c) - 8 * R + 2 * pi * R
    I_x, I_y = tube_inertia(b, c, t, R), tube_inertia(c, b, t, R)
    J = 4 * (b * c - 4 * R**2 + pi * R**2) ** 2 * t / perimeter
    euler = pi**2 * E * min(I_x / (l_k or L) ** 2, I_y / l_ky**2 if l_ky else float("inf"))
    lateral = pi / (l_kn or L) * sqrt(E * I_y * (E / 2.6 * J + pi**2 * E * C_w / (l_t or L) ** 2))
    lambda_c, lambda_b = sqrt(F * perimeter * t / euler), sqrt(F * 2 * I_x / b / lateral)
    f_c, f_b = column_curve(F, lambda_c), column_curve(F, lambda_b)
    if stage != "strength":
        raised = 1.5 if stage == "short-term" else 1.0
        f_c *= raised / (1.5 + lambda_c**2 / 2.535 if lambda_c <= 1.3 else 13 / 6)
        f_b *= raised / 1.5
    A_e, Z_e = rectangle(**section)["N_nr"] / F, rectangle(M=1.0, **section)["M_nr"] / F
    found = {"A_e": A_e, "Z_e": Z_e, "I_x": I_x, "I_y": I_y, "J": J, "lambda_c": lambda_c, "lambda_b": lambda_b}
    found["r_0"] = sqrt((I_x + I_y) / (perimeter * t))
    return found | {"f_c": f_c, "f_b": f_b, "ratio": N / A_e / f_c + abs(M) / Z_e / f_b}
