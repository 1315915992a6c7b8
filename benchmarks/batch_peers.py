"""The column formula as a user would write it for each peer: weak axis only, section constants worked out beforehand.

Run as a script, it times OpenFisca in a process of its own.
"""

import json
import math
import sys
import time
from typing import Any

import numpy as np

Constants = dict[str, float]


def by_hand(metres: Any, kilonewtons: Any, c: Constants) -> tuple[Any, Any]:
    """Whole-array NumPy. The verdict is a boolean array, which costs less than words."""
    squash = c["A_g"] * c["Q_c"] * c["F_u"]
    slender = metres * (1000 / math.pi * math.sqrt(c["Q_c"] * c["F"] / c["E"]) / c["r"])
    beta = 1 + c["alpha_c"] * (slender - c["lambda_c0"]) + slender**2
    strength = np.where(
        slender <= c["lambda_c0"],
        squash * (1 - (1 - c["phi_c"]) / c["lambda_c0"] * slender),
        c["phi_c"] * squash / (2 * slender**2) * (beta - np.sqrt(beta**2 - 4 * slender**2)),
    )
    ratio = kilonewtons * 1000 / strength
    return ratio, ratio <= 1


def by_efficalc(metres: Any, kilonewtons: Any, c: Constants) -> Any:
    from efficalc import Calculation, Comparison, Input, sqrt
    from efficalc.calculation_runner import CalculationRunner

    def column() -> None:
        length, force = Input("l", 1.0, "m"), Input("P_d", 1.0, "kN")
        squash = c["A_g"] * c["Q_c"] * c["F_u"]
        slender = Calculation("lambda", length * (1000 / math.pi * math.sqrt(c["Q_c"] * c["F"] / c["E"]) / c["r"]))
        if slender.result() <= c["lambda_c0"]:
            strength = Calculation("P_cu", squash * (1 - (1 - c["phi_c"]) / c["lambda_c0"] * slender))
        else:
            beta = Calculation("beta", 1 + c["alpha_c"] * (slender - c["lambda_c0"]) + slender**2)
            root = sqrt(beta**2 - 4 * slender**2)
            strength = Calculation("P_cu", c["phi_c"] * squash / (2 * slender**2) * (beta - root))
        Comparison(Calculation("ratio", force * 1000 / strength, result_check=True), "<=", 1)

    rows = zip(metres.tolist(), kilonewtons.tolist(), strict=True)
    results = [CalculationRunner(column, {"l": length, "P_d": force}).calculate_results() for length, force in rows]
    return np.array([found[0].result() for found in results])


def _openfisca(c: Constants) -> Any:
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    member = entities.build_entity("member", "members", "A column", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([member])
    squash, per_metre = c["A_g"] * c["Q_c"] * c["F_u"], 1000 / math.pi * math.sqrt(c["Q_c"] * c["F"] / c["E"]) / c["r"]

    def strength(column: Any, period: Any) -> Any:
        slender, beta = column("slender", period), column("beta", period)
        return np.where(
            slender <= c["lambda_c0"],
            squash * (1 - (1 - c["phi_c"]) / c["lambda_c0"] * slender),
            c["phi_c"] * squash / (2 * slender**2) * (beta - np.sqrt(beta**2 - 4 * slender**2)),
        )

    def beta(column: Any, period: Any) -> Any:
        slender = column("slender", period)
        return 1 + c["alpha_c"] * (slender - c["lambda_c0"]) + slender**2

    formulas = {
        "length": None,
        "force": None,
        "slender": lambda column, period: column("length", period) * per_metre,
        "beta": beta,
        "strength": strength,
        "ratio": lambda column, period: column("force", period) * 1000 / column("strength", period),
        "ok": lambda column, period: column("ratio", period) <= 1,
    }
    for name, formula in formulas.items():
        members = {"value_type": bool if name == "ok" else float, "entity": member}
        members |= {"definition_period": periods.DateUnit.YEAR} | ({"formula": formula} if formula else {})
        system.add_variable(type(name, (variables.Variable,), members))

    def run(metres: Any, kilonewtons: Any) -> Any:
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(metres))
        simulation.set_input("length", "2026", metres)
        simulation.set_input("force", "2026", kilonewtons)
        simulation.calculate("ok", "2026")
        return simulation.calculate("ratio", "2026")

    return run


def _time_openfisca(path: str, constants: str) -> None:
    """Reads the two columns from `path`, writes the ratios back to it, and prints the best time."""
    run, (metres, kilonewtons), times = _openfisca(json.loads(constants)), np.load(path), []
    for _ in range(7):
        start = time.perf_counter()
        ratios = run(metres, kilonewtons)
        times.append(time.perf_counter() - start)
    np.save(path, ratios)
    print(min(times))


if __name__ == "__main__":
    _time_openfisca(*sys.argv[1:])
