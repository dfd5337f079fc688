"""Numbers as people type them into a field."""

import numpy as np
import pytest

from lithotrace.core.io.text_numbers import read_numbers

NAN = np.nan


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["4,847.5", "1,200", "672"], [4847.5, 1200, 672]),
        (["4.847,5", "1.200", "0,5"], [4847.5, 1200, 0.5]),
        (["1,234,567", "4,847"], [1234567, 4847]),
        (["1.234.567", "4.847"], [1234567, 4847]),
        (["4,847", "0,25", "3"], [4.847, 0.25, 3]),
        (["1.234", "2.345"], [1.234, 2.345]),
        ([f"{space}4{space}847{space}" for space in " \xa0\u2007\u2009\u202f\u3000"], [4847] * 6),
        (["4'847", "\t１２\n", "\u200e7", "−3", "'-4", "1e3"], [4847, 12, 7, -3, -4, 1000]),
        (["", None, NAN, "n/a", " – ", 2.125, 300], [NAN] * 5 + [2.125, 300]),
        (["5 %", "12%", "0"], [0.05, 0.12, 0]),
        ([-150, -99, 20, 999, 4000], [-150, -99, 20, 999, 4000]),
    ],
)
def test_what_is_clear_is_read_without_a_word(cells, values):
    numbers = read_numbers(cells, "yield")
    np.testing.assert_array_equal(numbers.values, values)
    assert numbers.warnings == []


@pytest.mark.parametrize(
    ("cells", "values", "named"),
    [
        (["4,847", "672"], [4847, 672], '"4,847" is read as 4847'),
        (["4.847", "672"], [4847, 672], '"4.847" is read as 4847'),
        (["4.847", "3"], [4.847, 3], '"4.847" is read as 4.847'),
        (["4,847", "1,200"], [4.847, 1.2], '"4,847" is read as 4.847'),
        (["<2000", "3", "<2000", "dry"], [NAN, 3, NAN, NAN], 'left out: "<2000" (rows 1, 3); "dry" (row 4)'),
        (["5", *["> 9"] * 7], [5] + [NAN] * 7, '"> 9" (rows 2, 3, 4, 5, 6 and 2 more)'),
        (["-999", "-9999.0", "-999.25", "-3"], [NAN, NAN, NAN, -3], 'left out: "-999" (row 1); "-9999.0"'),
        ([-99.9, -32768, -3.4e38, 1], [NAN, NAN, NAN, 1], 'left out: "-99.9" (row 1); "-32768"'),
        ([-99, -80, 5], [-99, -80, 5], 'are a code for no value: "-99"'),
        ([9999, 20, 300], [9999, 20, 300], 'are a code for no value: "9999"'),
        ([-1, -1, 20, 300], [-1, -1, 20, 300], 'are a code for no value: "-1" (rows 1, 2)'),
        (["5%", "3"], [0.05, 3], 'divided by 100: "5%"'),
    ],
)
def test_what_is_left_out_or_guessed_is_named(cells, values, named):
    numbers = read_numbers(cells, "yield")
    np.testing.assert_array_equal(numbers.values, values)
    (warning,) = numbers.warnings
    assert warning.startswith("yield: ")
    assert named in warning
