import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from jobun.quantities.numbers import read_quantity, split_number
from jobun.quantities.registry import unit_table
from jobun.quantities.units import QuantityError

UNITS = unit_table()


def read(text, unit):
    return read_quantity(text, UNITS.parse(unit), UNITS)


@pytest.mark.parametrize(
    ("unit", "value", "spellings"),
    [
        ("N", 2.5e6, "2500 kN|2,500 kN|2 500 kN|2500KN|２，５００ｋＮ|2.5 MN|2.5e6 N|2.5E+06N|+2500 kN|2500 [kN]"),
        ("N", 2.5e6, "2.5×10⁶ N|2.5×10^6 N|2.5 x 10^6 N|2.5*10**6 N|2,500,000.0 N|2500\u3000kN|2500\xa0kN"),
        ("N", -1500, "-1.5 kN|−1.5 kN|－１．５ｋＮ|ー1.5 kN|▲1.5 kN"),
        ("N", 9806.65, "1 tf|1000 kgf|1 tonf"),
        ("mm", 6000, "6 m|６ｍ|6000 ㎜|600 ㎝|6M|06 m|6. m"),
        ("mm", 12.7, "0.5 in|1/2 in|.5 inch"),
        ("N/mm^2", 235, "235 N/mm2|235N/mm²|235 N/㎟|235 ㎫|235 Mpa|23.5 kN/cm2|235 N/mm**2|235 N mm^-2|235 N·mm⁻²"),
        (
            "N/mm^2",
            235,
            "235 N/(mm*mm)|235 N/(mm^2)|235 N*mm^(-2)|235 N*(mm^(-2))|235 N / mm^2|235000 kN/㎡|235 N/mm/mm",
        ),
        ("N*mm", 2.5e8, "250 kNm|250 kN·m|250 kN・m|250 kN･m|250 kN-m|250 kN.m|250 kN m|250 KNm|2.5e8 Nmm|250000 Nm"),
        ("N*mm^2", 3e9, "3 kNm2|3 kN·m²"),
        ("", 0.005, "1/200|0.005|5e-3|0.5 %|0.5％|5×10⁻³"),
        ("N", 0, "0|0 kN|0.0"),
    ],
)
def test_spellings(unit, value, spellings):
    assert {text: read(text, unit) for text in spellings.split("|")} == dict.fromkeys(spellings.split("|"), value)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2500", "has no unit"),
        ("2,5 kN", "comma"),
        ("0,500 kN", "comma"),
        ("2,5000 kN", "comma"),
        ("2.500,5 kN", "comma"),
        ("1.500.000 N", "not one number"),
        ("25 00 kN", "not one number"),
        ("2.5×106 N", "not one number"),
        ("2² kN", "not one number"),
        ("1_000 kN", "not one number"),
        ("100-200 kN", "not one number"),
        ("250 kg", "is a mass"),
        ("250 ton", "mass or a force"),
        ("250 t", "mass or a force"),
        ("250 mN", "not known"),
        ("250 kN·m", "does not fit"),
        ("250 kN/", "cannot be read"),
        ("nan kN", "not a number"),
        ("inf kN", "not a number"),
        ("", "not a number"),
        ("1e999 kN", "too large"),
        ("1/0 kN", "divides by zero"),
        ("1" * 500, "longer than the limit"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(QuantityError, match=cause):
        read(text, "N")


def test_conversion_is_exact_at_a_boundary():
    assert 0.007 * 1000 != 7 or 1.001 * 1000 != 1001
    assert [read("0.007 m", "mm"), read("1.001 m", "mm"), read("1.5 in", "mm")] == [7, 1001, 38.1]


def test_last_written_digit():
    assert [split_number(text).step for text in ("0.449", "7.11×10⁶ N", "2,500 kN", "1/150")] == [0.001, 1e4, 1, 0]


@given(
    st.floats(-1e9, 1e9),
    st.sampled_from(["N", "kN", "kgf", "tf", "lbf", "kip"]),
    st.sampled_from(["mm", "m", "inch", "ft"]),
    st.integers(-3, 3),
)
def test_agrees_with_pint(number, force, length, power):
    expected = pint.Quantity(number, f"{force} * {length} ** {power}").m_as(f"N * mm ** {power}")
    assert read(f"{number!r} {force}*{length}^{power}", f"N*mm^{power}") == pytest.approx(
        expected, rel=1e-12, abs=1e-300
    )


@given(st.text("0123456789.,eE×^*/-+ ()kNm²％", max_size=12))
def test_any_text_gives_a_finite_number_or_a_message(text):
    try:
        assert abs(read(text, "N")) < float("inf")
    except QuantityError as error:
        assert str(error).endswith(".")
