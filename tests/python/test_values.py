"""Values, against Arb's in tests/data and against mpmath."""
from __future__ import annotations

import csv
from pathlib import Path
from typing import Any, Callable, Literal

import conical
import mpmath
import numpy as np
import pytest

DATA = Path(__file__).parents[1] / "data"
Argument = Literal["x", "theta", "xi", "x_minus_1", "x_plus_1"]
mpmath.mp.dps = 60


def dlmf_p(x: Any, m: float, tau: float) -> Any:
    return mpmath.legenp(mpmath.mpc(-0.5, tau), m, x, type=3 if x > 1 else 2).real


def read(name: str) -> tuple[Any, list[dict[str, str]]]:
    with open(DATA / name, encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return np.array([[float(row[key]) for row in rows] for key in ("x", "m", "tau")]), rows


@pytest.mark.parametrize("name", ["paper.csv", "inside.csv", "wide.csv"])
def test_scaled_values_agree_with_arb(name: str) -> None:
    (x, m, tau), rows = read(name)
    with np.errstate(invalid="ignore"):
        values = conical.pr_scaled(x, m, tau)
    for key, (mantissas, exponents) in zip(["P", "dP", "R", "dR"], values):
        errors = [float(abs(mpmath.ldexp(mantissa, int(exponent)) / mpmath.mpf(row[key]) - 1))
                  for row, mantissa, exponent in zip(rows, mantissas, exponents) if row[key]]
        assert np.isnan(mantissas).tolist() == [not row[key] for row in rows]
        # The library's bound is relative to the local amplitude, and some rows are near a zero.
        assert not errors or (np.median(errors) < 2e-16 and np.max(errors) < 1e-12)


@np.errstate(all="ignore")
def test_all_functions_give_the_same_values() -> None:
    (x, m, tau), _ = read("wide.csv")
    plain = [conical.p, conical.dp, conical.r, conical.dr]
    scaled = [conical.p_scaled, conical.dp_scaled, conical.r_scaled, conical.dr_scaled]
    for k, parts in enumerate(conical.pr_scaled(x, m, tau)):
        for values in (plain[k](x, m, tau), conical.pr(x, m, tau)[k],
                       np.ldexp(*scaled[k](x, m, tau))):
            np.testing.assert_allclose(values, np.ldexp(*parts), rtol=1e-12, atol=1e-322)


@pytest.mark.parametrize("argument, at, to_x", [
    ("x", 1.75, lambda x: x),
    ("theta", 1e-12, mpmath.cos),
    ("theta", 2.5, mpmath.cos),
    ("xi", 1e-12, mpmath.cosh),
    ("x_minus_1", 1e-20, lambda at: at + 1),
    ("x_plus_1", 1e-20, lambda at: at - 1),
])
def test_arguments(argument: Argument, at: float, to_x: Callable[[Any], Any]) -> None:
    def truth(at: Any) -> Any:
        return dlmf_p(to_x(mpmath.mpf(at)), -1.25, 3)

    slope = mpmath.diff(truth, at, h=at * mpmath.mpf(10) ** -12)
    np.testing.assert_allclose(conical.p(at, -1.25, 3, argument=argument), float(truth(at)), 1e-14)
    np.testing.assert_allclose(conical.dp(at, -1.25, 3, argument=argument), float(slope), 1e-14)


@pytest.mark.parametrize("x", [0.25, 2.0])
@pytest.mark.parametrize("m", [-3, 2, 3, 0.5, 2.3])
def test_dlmf_convention(x: float, m: float) -> None:
    values = conical.p([x, x], m, 5, convention="dlmf")
    np.testing.assert_allclose(values, float(dlmf_p(x, m, 5)), 1e-14)


def test_the_default_convention_is_the_papers() -> None:
    np.testing.assert_allclose(conical.p(2, 3, 5), -float(dlmf_p(2, 3, 5)), 1e-14)
    assert conical.p(2, 3, 5) == conical.p(2, 3, 5, convention="paper")
