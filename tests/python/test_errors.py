"""Bad values and bad calls."""
from __future__ import annotations

from typing import Any, Callable

import conical
import numpy as np
import pytest


def errors_of(call: Callable[[], object]) -> set[str]:
    errors: set[str] = set()
    with np.errstate(all="call", call=lambda kind, flag: errors.add(kind)):
        call()
    return errors


@pytest.mark.parametrize("function, point, value, errors", [
    (conical.p, (-1, 0, 1), np.nan, {"invalid value"}),
    (conical.p, (np.inf, 0, 1), np.nan, {"invalid value"}),
    (conical.p, (2, 1001, 1), np.nan, {"invalid value"}),
    (conical.p, (2, 0, 1001), np.nan, {"invalid value"}),
    (conical.r, (0.5, 0, 1), np.nan, {"invalid value"}),
    (conical.r, (1.001, 200, 1), np.inf, {"overflow"}),
    (conical.dr, (1.001, 200, 1), -np.inf, {"overflow"}),
    (conical.p, (1.001, -200, 1), 0, {"underflow"}),
    (conical.p, (1, 2, 1), 0, set()),
    (conical.p, (np.nan, 0, 1), np.nan, set()),
    (conical.p, (2, np.nan, 1), np.nan, set()),
    (conical.p, (2, 0, np.nan), np.nan, set()),
    (conical.p, ([np.nan, 1], 2, 1), [np.nan, 0], set()),
    (conical.r, ([0, 1.001], 200, 1), [np.nan, np.inf], {"invalid value", "overflow"}),
    (conical.p, ([[-2] + [1] * 9000] * 2, [[1], [2]], 1), [[np.nan] + [0] * 9000] * 2,
     {"invalid value"}),
])
def test_errors(function: Any, point: tuple[Any, ...], value: Any, errors: set[str]) -> None:
    assert errors_of(lambda: np.testing.assert_array_equal(function(*point), value)) == errors


def test_errors_are_seen_when_the_result_replaces_x() -> None:
    x = np.array([2.0, -2.0])
    assert errors_of(lambda: conical.p(x, 0, 1, out=x)) == {"invalid value"}


def test_errors_follow_errstate() -> None:
    with pytest.warns(RuntimeWarning, match="invalid value encountered in r"):
        conical.r(0, 0, 1)
    with np.errstate(over="raise"), pytest.raises(FloatingPointError):
        conical.r(1.001, 200, 1)


def test_scaled_values_fail_only_outside_the_domain() -> None:
    random = np.random.default_rng(1)
    at = 10 ** random.uniform(-300, 300, 500)
    m, tau = random.integers(-1000, 1000, 500), 10 ** random.uniform(-300, 3, 500)
    assert errors_of(lambda: conical.pr_scaled(at, m, tau, argument="x_minus_1")) == set()
    assert errors_of(lambda: conical.r_scaled(0, 0, 1)) == {"invalid value"}


def test_pr_keeps_p_where_there_is_no_r() -> None:
    with np.errstate(invalid="ignore"):
        np.testing.assert_array_equal(conical.pr(1, 0, 2), [1, -2.125, np.nan, np.nan])


@pytest.mark.parametrize("x", [2j, "2", None, [[2j] * 20] * 20, [["2"] * 20] * 20])
def test_only_real_numbers_are_taken(x: Any) -> None:
    with pytest.raises(TypeError):
        conical.p(x, 0, 1)


@pytest.mark.parametrize("keyword, choice", [("argument", "'theta'"), ("convention", "'dlmf'")])
def test_a_wrong_keyword_lists_the_choices(keyword: str, choice: str) -> None:
    keywords: Any = {keyword: "DLMF"}
    with pytest.raises(ValueError, match=f"{keyword} must be .*{choice}.*, not 'DLMF'"):
        conical.p(2, 0, 1, **keywords)


@pytest.mark.parametrize("x", [[2, 3], [[2, 3]]])
def test_shapes_must_broadcast(x: Any) -> None:
    with pytest.raises(ValueError, match="broadcast"):
        conical.p(x, 0, [1, 2, 3])
