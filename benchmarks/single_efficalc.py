"""The peer: one column sheet by efficalc. Writes it to the file named, and prints the strength in N."""

import sys
from pathlib import Path

from efficalc import PI, Calculation, Comparison, Input, Title, brackets, sqrt
from efficalc.report_builder import ReportBuilder


def column() -> None:
    Title("Column")
    area, radius = Input("A_g", 21870, "mm^2"), Input("r", 101, "mm")
    length, force = Input("l", 6000, "mm"), Input("P_d", 3e6, "N")
    strength, modulus = Input("F", 235, "N/mm^2"), Input("E", 2e5, "N/mm^2")
    alpha, limit, phi = Input(r"\alpha_c", 0.089), Input(r"\lambda_{c0}", 0.2), Input(r"\phi_c", 0.957)
    slender = Calculation(r"\lambda_c", sqrt(strength / modulus) * length / radius / PI, reference="3.3")
    beta = Calculation(r"\beta_c", 1 + alpha * brackets(slender - limit) + slender**2, reference="3.2")
    reduction = brackets(beta - sqrt(beta**2 - 4 * slender**2))
    capacity = Calculation("P_{cu}", phi * area * strength / (2 * slender**2) * reduction, "N", reference="3.1.2")
    Comparison(force, "<=", capacity, reference="3.5")
    print(capacity.result())


Path(sys.argv[1]).write_text(ReportBuilder(column).get_html_as_str(), "utf-8")
