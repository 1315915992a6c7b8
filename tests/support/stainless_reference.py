"""The stainless column, derived from its source apart from the clauses. Values are in N and mm."""

from math import pi, sqrt

E, G = 193_000, 74_000
RANKS = {"FA": (11, 31), "FB": (13, 38), "FC": (18, 51)}


def welded_h(h, W, t_w, t_f):
    d, arm = h - 2 * t_f, (h - t_f) / 2
    I_x = t_w * d**3 / 12 + 2 * W * t_f * (arm**2 + t_f**2 / 12)
    return {
        "A": W * h - (W - t_w) * d,
        "I_x": I_x,
        "I_y": t_f * W**3 / 6 + d * t_w**3 / 12,
        "Z_x": 2 * I_x / h,
        "Z_xp": 2 * W * t_f * arm + t_w * (d / 2) ** 2,
    }


def short_term_share(slenderness):
    if slenderness > 1.5:
        return short_term_share(1.5) * (1.5 / slenderness) ** 2
    return min(1, 1.12 - 0.6 * slenderness)


def yield_limit(ratio):
    return 0.7 + ratio * (0.17 - 0.07 * ratio)


def column(sizes, grade, length, k_c, k_b, stage, N, M_1, M_2, Q=0, **given):
    """The verdict, values and ratios by clause. A ratio that the source does not cover is None."""
    h, W, t_w, t_f = sizes
    p = welded_h(*sizes) | given
    F, d = 325 if grade == "SUS304N2A" else 235, h - 2 * t_f
    N_y, M_y, M_p = p["A"] * F, p["Z_x"] * F, p["Z_xp"] * F
    J = 2 / 3 * W * t_f**3 + d * t_w**3 / 3
    v = {"N_y": N_y, "M_y": M_y, "M_p": M_p, "J": J, "n_y": N / N_y}
    for axis in "xy":
        v[f"N_ke{axis}"] = E * p[f"I_{axis}"] * (pi / length) ** 2
        v[f"lambda_c{axis}"] = sqrt(N_y / v[f"N_ke{axis}"])
    ratios = {"2.4.1": k_c**2 * N / v["N_key"] if p["I_y"] <= p["I_x"] else None}
    plates = {rank: (W / 2 / t_f / flange) ** 2 + (d / t_w / web) ** 2 for rank, (flange, web) in RANKS.items()}
    ratios |= {"2.4.1-plates": plates["FC"], "2.4.1-web": d / t_w / 41}

    kappa = M_2 / M_1 if M_1 else 0
    lateral = {}
    if kappa >= -0.5:
        M_e0 = sqrt((v["N_key"] * h / (2 * k_b**2)) ** 2 + v["N_key"] * G * J)
        C_b = min(2.3, 1.75 + kappa * (1.05 + 0.3 * kappa))
        lateral = {"M_e0": M_e0, "C_b": C_b, "M_e": C_b * M_e0, "lambda_b": sqrt(M_y / (C_b * M_e0))}

    if stage == "ultimate":
        fitting = [rank for rank, index in plates.items() if index <= 1 and d / t_w <= 41]
        v |= {"rank": (*fitting, "none")[0], "w_FA": plates["FA"], "w_FC": plates["FC"]}
        if plates["FA"] > 1:
            v["w_FB"] = plates["FB"]
        ratios |= {"3.5.1": None, "3.5.4": None}
        ratios["3.5.3"] = N / N_y + 0.85 * M_1 / M_p if N / N_y > 0.15 else M_1 / M_p
        if M_1 or not N:
            ratios["3.5.1"] = N_y / v["N_kex"] * (16 * sqrt(N / N_y) / (1.4 + kappa) - 0.6)
        shifted = (2 * M_2 - N * d) / (2 * M_1 + N * d) if N else kappa
        if lateral and shifted >= -0.5:
            v |= lateral | {"kappa_N": shifted, "lambda_by": yield_limit(shifted)}
            ratios["3.5.4"] = v["lambda_b"] / v["lambda_by"] / 0.6
    else:
        safety = 1.5 if stage == "long-term" else 1
        M_a = M_y / safety
        v |= {f"N_c{axis}": short_term_share(v[f"lambda_c{axis}"]) * N_y / safety for axis in "xy"}
        v |= {"M_ax": M_a, "Q_a": d * t_w * F / sqrt(3) / safety}
        ratios["2.5"] = abs(Q) / v["Q_a"]
        ratios["2.4.2"] = N / v["N_cx"] + M_1 / M_a
        if lateral:
            v |= lateral | {"lambda_by": yield_limit(kappa)}
            if v["lambda_b"] <= v["lambda_by"]:
                v["M_b"] = M_a
        if M_1 == 0:
            ratios["2.4.3"] = N / v["N_cy"]
        elif "M_b" in v:
            ratios |= {"2.4.3": N / v["N_cy"] + 0.85 * M_1 / M_a, "2.4.3-moment": M_1 / M_a}
        else:
            ratios |= {"2.4.3": None, "2.4.3-moment": None}

    if any(ratio is not None and ratio > 1 for ratio in ratios.values()):
        return "ng", v, ratios
    return "out-of-scope" if None in ratios.values() else "ok", v, ratios
