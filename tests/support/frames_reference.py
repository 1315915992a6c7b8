"""Nakai, Miki and Ohgaki's method, derived apart from the pack and from the engine's analysis. In N and mm.

Section properties are summed over rectangles, every part of a member is a finite element of its own, and every root is
found by bisection. A section is a dict of the pack's symbols; a frame is the inputs of frames/p-delta.
"""

from itertools import accumulate
from math import inf, pi, sqrt, tan

import numpy as np

MODULUS, POISSON = 206_000.0, 0.3


class OutOfScope(Exception):
    pass


def bisect(is_beyond, low, high, rounds=55):
    for _ in range(rounds):
        middle = (low + high) / 2
        low, high = (low, middle) if is_beyond(middle) else (middle, high)
    return (low + high) / 2


def box(section, E=MODULUS, k_pl=None):
    B, D, tf, tw = (section[name] for name in ("B", "D", "t_f", "t_w"))
    fy, wy = (section.get(name, section.get("sigma_y")) for name in ("sigma_fy", "sigma_wy"))
    nf, hf, sf, nw, hw, sw = (section.get(name, 0) for name in ("n_f", "h_fs", "t_fs", "n_w", "h_ws", "t_ws"))
    flanges = [(B, tf, side * (D + tf) / 2, fy) for side in (1, -1)]  # width, depth, level, yield point
    others = [(tw, D / 2, side * D / 4, wy) for side in (1, -1)] * 2
    others += [(sf, hf, side * (D - hf) / 2, fy) for side in (1, -1)] * nf
    others += [(hw, sw, D * (i + 1) / (nw + 1) - D / 2, wy) for i in range(nw)] * 2
    found = {
        "A": sum(b * d for b, d, _, _ in flanges + others),
        "I": sum(b * d**3 / 12 + b * d * y * y for b, d, y, _ in flanges + others),
        "P_fy": sum(b * d * f for b, d, _, f in flanges),
        "P_wy": sum(b * d * f for b, d, _, f in others),
        "P_y": sum(b * d * f for b, d, _, f in flanges + others),
        "M_fp": sum(b * d * f * abs(y) for b, d, y, f in flanges),
        "M_p": sum(b * d * f * abs(y) for b, d, y, f in flanges + others),
    }
    if given := section.get("k_pl", k_pl):
        return found | {"k_pl": given}

    def slenderness(width, t, k, stress):
        return sqrt(stress / (k * pi**2 * E / (12 * (1 - POISSON**2)) * (t / width) ** 2))

    if nf or nw:
        Rf, Rw = slenderness(B / (nf + 1), tf, 4, fy), slenderness(D / (nw + 1), tw, 4, wy)
        Af, Aw = B * tf + nf * hf * sf, D * tw + nw * hw * sw
        R = (Rf * Af + Rw * Aw) / (Af + Aw)
        found |= {"R_f": Rf, "R_w": Rw, "A_f": Af, "A_w": Aw}
        limit, reduced = 0.8, min(1, 1.14 - 0.454 * R)
    else:

        def coefficient(a):  # by energy, with one slope for flange and web at their common edge
            bending = (a / B + B / a) ** 2 + (tw / tf) ** 3 * (D / B) * (a / D + D / a) ** 2
            return bending / (1 + (D / B) ** 3 * tw / tf)

        a = bisect(lambda a: coefficient(a * 1.00001) > coefficient(a / 1.00001), min(B, D) / 2, 2 * max(B, D))
        R = slenderness(B, tf, coefficient(a), found["P_y"] / found["A"])
        found |= {"a": a, "k_fw": coefficient(a)}
        limit, reduced = 1.3, ((0.542 * R - 1.249) * R + 0.412) * R + 0.968
    if limit < R:
        raise OutOfScope("the plates are too slender")
    return found | {"R_fw": R, "k_pl": 1.0 if R <= 0.3 else reduced}


def moment_strength(found, N):
    """Eq. 9, which goes negative beyond the squash load."""
    k, n = found["k_pl"], abs(N) / found["P_y"]
    web, flange = found["P_wy"] / found["P_y"], found["M_fp"] / found["M_p"]
    if n >= k * web:
        return found["M_p"] * (k - n) * flange / (1 - web)
    if n >= 0.625 * k * web:
        return found["M_p"] * (k * (flange + web) - n)
    return found["M_p"] * (k + (8 * flange + 3 * web - 8) / (5 * web) * n)


def end_ratio(found, N, M):
    """The forces over those on the same ray that meet Eq. 9."""
    return bisect(lambda ratio: abs(M) / ratio < moment_strength(found, N / ratio), 0, 4)


def length_factor(K, K_below):
    def is_beyond(x):
        left = K * x * x / 6 if K_below == inf else (K * K_below * x * x - 36) / (6 * (K + K_below))
        return left > x / tan(x)

    return pi / bisect(is_beyond, 0, pi)


def members_of(case, storey, kind):
    """For each column or beam, the length and the section of each part."""
    lengths = case["spans"] if kind == "beam" else [storey["h"]] * (len(case["spans"]) + 1)
    members = []
    for length, member in zip(lengths, storey.get(f"{kind}s", [{}] * len(lengths)), strict=True):
        usual = member.get("section") or storey.get(kind) or case[kind]
        parts = member.get("parts", [{}])
        sections = [box(part.get("section", usual), case.get("E", MODULUS), case.get("k_pl")) for part in parts]
        members.append([(part.get("l", length / len(parts)), f) for part, f in zip(parts, sections, strict=True)])
    return members


def mean_inertia(parts):
    inertias = [found["I"] for _, found in parts]
    return min(inertias) if max(inertias) / min(inertias) > 1.5 else np.average(inertias, weights=[l for l, _ in parts])


def element(E, found, length, upright):
    """The local stiffness and the rotation from global axes."""
    a, b, L = E * found["A"] / length, E * found["I"] / length**3, length
    local = np.zeros((6, 6))
    local[np.ix_([0, 3], [0, 3])] = [[a, -a], [-a, a]]
    local[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = b * np.array(
        [
            [12, 6 * L, -12, 6 * L],
            [6 * L, 4 * L * L, -6 * L, 2 * L * L],
            [-12, -6 * L, 12, -6 * L],
            [6 * L, 2 * L * L, -6 * L, 4 * L * L],
        ]
    )
    turn = [[0, 1, 0], [-1, 0, 0], [0, 0, 1]] if upright else np.eye(3)
    return local, np.kron(np.eye(2), turn)


def elastic_model(case, members):
    """A function from joint loads {(floor, line): (right, down)} to (name, section, N, M_1, M_2) for each part.

    With `sways`, it gives the mean horizontal movement of each floor instead.
    """
    lines = len(case["spans"]) + 1
    nodes = {(floor, line): floor * lines + line for floor in range(len(case["storeys"]) + 1) for line in range(lines)}
    elements = []
    for (r, kind), row in members.items():
        for s, parts in enumerate(row):
            first, last = ((r, s), (r + 1, s)) if kind == "column" else ((r + 1, s), (r + 1, s + 1))
            chain = [first, *((r, kind, s, p) for p in range(1, len(parts))), last]
            numbers = [nodes.setdefault(node, len(nodes)) for node in chain]
            for p, (length, found) in enumerate(parts):
                freedoms = [3 * number + i for number in numbers[p : p + 2] for i in range(3)]
                name = f"storeys.{r + 1}.{kind}s.{s + 1}.parts.{p + 1}"
                elements.append(
                    (name, found, freedoms, *element(case.get("E", MODULUS), found, length, kind == "column"))
                )
    stiffness = np.zeros((3 * len(nodes), 3 * len(nodes)))
    for _, _, freedoms, local, turn in elements:
        stiffness[np.ix_(freedoms, freedoms)] += turn.T @ local @ turn
    free = [i for i in range(3 * len(nodes)) if i >= 3 * lines or (i % 3 == 2 and case["base"] == "pinned")]
    flexibility = np.zeros_like(stiffness)
    flexibility[np.ix_(free, free)] = np.linalg.inv(stiffness[np.ix_(free, free)])

    def forces(loads, sways=False):
        applied = np.zeros(3 * len(nodes))
        for joint, (right, down) in loads.items():
            applied[3 * nodes[joint] : 3 * nodes[joint] + 2] = right, -down
        moved = flexibility @ applied
        if sways:
            return moved[: 3 * lines * (len(case["storeys"]) + 1) : 3].reshape(-1, lines).mean(axis=1)
        ends = [(name, found, local @ turn @ moved[freedoms]) for name, found, freedoms, local, turn in elements]
        return [(name, found, float(f[0]), float(-f[2]), float(f[5])) for name, found, f in ends]

    return forces


def frame(case, factor=None):
    """The critical load factor and the state of the frame under it, or under `factor`, by the names of the record."""
    storeys, spans, E = case["storeys"], case["spans"], case.get("E", MODULUS)
    floors, lines = range(len(storeys)), len(spans) + 1
    members = {(r, kind): members_of(case, storeys[r], kind) for r in floors for kind in ("column", "beam")}
    inertia = {key: [mean_inertia(parts) for parts in row] for key, row in members.items()}
    C = [sum(inertia[r, "column"]) / storeys[r]["h"] for r in floors] + [0]
    K = [(C[r] + C[r + 1]) / (2 * sum(I / L for I, L in zip(inertia[r, "beam"], spans, strict=True))) for r in floors]
    K.append(0 if case["base"] == "fixed" else inf)  # reached as K[-1]
    beta = [length_factor(K[r], K[r - 1]) for r in floors]
    P_er = [pi**2 * E * sum(inertia[r, "column"]) / (beta[r] * storeys[r]["h"]) ** 2 for r in floors]

    P = [[column.get("P", storey.get("P")) for column in storey.get("columns", [{}] * lines)] for storey in storeys]
    weight = list(accumulate(sum(row) for row in reversed(P)))[::-1]
    shear = list(accumulate(storey.get("H", 0) for storey in reversed(storeys)))[::-1]
    signs = {1 if H > 0 else -1 for H in shear if H}
    directions = list(signs) if len(signs) == 1 else [1, -1]
    psi, forces = case.get("psi_0", 1 / 150), elastic_model(case, members)

    def state(factor, direction):
        Q = []
        for r in floors:
            amplification = 1 / (1 - factor * weight[r] / P_er[r])
            lean = direction * psi * weight[r] * (1 if case.get("method") == "din-18800" else amplification)
            Q.append(factor * (shear[r] * amplification + lean))
        floor_loads = [(here - above) / lines for here, above in zip(Q, [*Q[1:], 0], strict=True)]
        return Q, forces({(r + 1, s): (floor_loads[r], factor * P[r][s]) for r in floors for s in range(lines)})

    def has_failed(factor):
        return any(factor * weight[r] * 1.0001 >= P_er[r] for r in floors) or any(
            max(abs(first), abs(second)) > moment_strength(found, N)
            for direction in directions
            for _, found, N, first, second in state(factor, direction)[1]
        )

    high = 1e-3
    while not has_failed(high):  # in small steps, so as to find the first failure
        high *= 1.3
    factor = factor or bisect(has_failed, 0, high, 45)
    values = {"load_factor": factor}
    for r in floors:
        storey = {"K": K[r], "beta": beta[r], "P_er": P_er[r], "theta": factor * weight[r] / P_er[r]}
        storey["lambda_y"] = sqrt(sum(min(f["P_y"] for _, f in parts) for parts in members[r, "column"]) / P_er[r])
        values |= {f"storeys.{r + 1}.{name}": value for name, value in storey.items()}
    for number, direction in enumerate(directions, 1):
        Q, parts = state(factor, direction)
        values |= {f"storeys.{r + 1}.sways.{number}.Q": Q[r] for r in floors}
        for name, found, N, *moments in parts:
            values[f"{name}.sways.{number}.N"] = N
            for end, M in enumerate(moments, 1):
                values[f"{name}.sways.{number}.ends.{end}.M"] = M
                values[f"{name}.sways.{number}.ends.{end}.ratio"] = end_ratio(found, N, M)

    floor_sways = forces({(r + 1, s): (factor * sum(P[r]) / lines, 0) for r in floors for s in range(lines)}, True)
    values["theta_d"] = max((floor_sways[r + 1] - floor_sways[r]) / storeys[r]["h"] for r in floors)
    for r in floors:
        values[f"storeys.{r + 1}.theta_c"] = max(
            (values[f"storeys.{r + 1}.columns.{s + 1}.parts.1.sways.{d + 1}.N"] - share)
            / (pi**2 * E * I / storeys[r]["h"] ** 2)
            for s, I in enumerate(inertia[r, "column"])
            for share in [factor * weight[r] * I / sum(inertia[r, "column"])]
            for d in range(len(directions))
        )
    theta = values["theta_max"] = max(factor * weight[r] / P_er[r] for r in floors)
    excess = max(values[f"storeys.{r + 1}.theta_c"] for r in floors)
    values["omega"] = max(0, values["theta_d"] - theta) / max(theta, 1 - theta) + excess / 2
    return values


def verdict(case, values):
    """From the values of `frame`. A pass by a small initial sway or by the DIN form is tried again without either."""
    factor, omega, psi = values["load_factor"], values["omega"], case.get("psi_0", 1 / 150)
    if factor < 1:
        return "ng"
    lines, weight, shear = len(case["spans"]) + 1, 0, 0
    doubted = case.get("method") == "din-18800" and values["theta_max"] > 0.28
    for storey in reversed(case["storeys"]):
        weight += sum(column.get("P", storey.get("P")) for column in storey.get("columns", [{}] * lines))
        shear += storey.get("H", 0)
        doubted |= abs(shear) + psi * weight < weight / 300 - 1e-6
    if doubted and frame(case | {"method": "modified", "psi_0": max(psi, 1 / 300)})["load_factor"] < 1:
        return "out-of-scope"
    return "ok" if omega <= 0.05 or factor >= 1 + omega else "out-of-scope"
