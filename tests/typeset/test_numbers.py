from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from jobun.typeset.numbers import digits_of, ratio_text, rounded


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (0.449, 4, "0.449"),
        (0.44901, 4, "0.4490"),
        (193000, 4, "193000"),
        (21869.47, 4, "21869"),
        (218694.7, 4, "218.7e3"),
        (666_210_000, 4, "666.2e6"),
        (2_500_000, 4, "2.5e6"),
        (9999.97, 4, "10000"),
        (999_999.7, 4, "1.000e6"),
        (-0.000012345678, 4, "-12.35e-6"),
        (0.006666667, 4, "0.006667"),
        (4614.6, 2, "4.6e3"),
        (461_460.0, 2, "4.6e5"),
        (-0.0, 4, "0"),
    ],
)
def test_rounded(value, digits, text):
    assert rounded(value, digits) == text


@given(st.floats(-1e300, 1e300), st.integers(1, 17))
def test_every_printed_digit_is_right(value, digits):
    printed = Decimal(rounded(value, digits))
    error = abs(printed - Decimal(value))
    assert error <= Decimal(5).scaleb(printed.as_tuple().exponent - 1)
    assert error <= abs(Decimal(value)) * Decimal(5).scaleb(-digits)


def test_a_typed_value_is_printed_in_full():
    assert [digits_of(value) for value in (2.0, 12345.67, 1 / 150)] == [4, 7, 4]


def test_a_ratio_shows_its_side_of_one():
    assert [ratio_text(ratio, ratio <= 1) for ratio in (0.65, 0.9996, 1, 1.0004)] == ["0.650", "0.9996", "1", "1.0004"]


@given(st.floats(0.999, 1.001) | st.floats(0, 1e9))
def test_a_failing_ratio_prints_above_one_and_a_passing_one_never_does(ratio):
    assert (float(ratio_text(ratio, ratio <= 1)) > 1) == (ratio > 1)
