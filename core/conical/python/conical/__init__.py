"""The conical (Mehler) functions P and R, of order m and degree -1/2 + i tau.

P is the Legendre function of the first kind, which is Ferrers' function on -1 < x < 1. R is a
second real solution for x > 1: the real part of exp(-i pi m) Q.

>>> import conical
>>> print(f"{conical.p(2, 3, 5):.10f}")
-18.7563552076
>>> conical.p([[1.5], [2.0]], 0, [1, 2, 3]).shape
(2, 3)

========================  ==========================================================
p, dp, r, dr              P, R and their derivatives
pr                        all four, for little more than the cost of one
p_scaled ... pr_scaled    the same, as mantissa and exponent, for values of any size
========================  ==========================================================

All take the parameters of `p`, and broadcast as NumPy's own functions do.
"""
from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _ufuncs
from ._evaluate import evaluate

__all__ = ["p", "dp", "r", "dr", "pr",
           "p_scaled", "dp_scaled", "r_scaled", "dr_scaled", "pr_scaled", "Scaled"]
__version__ = _ufuncs.version


class Scaled(NamedTuple):
    """The value ``mantissa * 2**exponent``, split as by `numpy.frexp`.

    Zero and NaN stand in the mantissa, with exponent 0.
    """

    mantissa: Any
    exponent: Any

    def log(self) -> Any:
        """The natural logarithm of the absolute value. The sign is that of the mantissa.

        >>> print(f"{Scaled(-0.5, 2001).log() / np.log(2):.1f}")
        2000.0
        """
        return np.log(np.abs(self.mantissa)) + self.exponent * np.log(2)


def p(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
      convention: str = "paper", out: Any = None) -> Any:
    """The conical function P, for x > -1.

    Parameters
    ----------
    x : array_like
        The argument, of the kind that `argument` names.
    m : array_like
        The order: a real number, with ``abs(m) <= 1000``.
    tau : array_like
        The degree is -1/2 + i tau, with ``abs(tau) <= 1000``.
    argument : {"x", "theta", "xi", "x_minus_1", "x_plus_1"}
        What the first parameter is: x itself, theta of x = cos(theta) with 0 <= theta < pi, xi of
        x = cosh(xi) with xi >= 0, x - 1 or x + 1. It is taken as exact, so that no digits are lost
        next to x = 1 or x = -1.
    convention : {"paper", "dlmf"}
        For x > 1 and whole m > 0, "paper" makes P positive just above x = 1, which is (-1)**m times
        the P of "dlmf".
    out : ndarray, optional
        An array to hold the result.

    Returns
    -------
    float or ndarray
        Doubles, in the shape that the inputs broadcast to. A value outside the domain is NaN, and
        one too large for a double is an infinity of its sign. `numpy.errstate` decides whether
        these warn or raise, as "invalid" and "over"; one too small is "under".

    Examples
    --------
    >>> print(p(1, 0, [0.5, 20]))
    [1. 1.]
    >>> print(f"{p(np.pi / 2, 0, 0, argument='theta'):.12f}")  # sqrt(pi) / gamma(3/4)**2
    1.180340599016
    >>> with np.errstate(invalid="ignore"):
    ...     print(p(-2, 0, 1))
    nan
    """
    return evaluate(_ufuncs.p, x, m, tau, argument, convention, out)


def dp(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
       convention: str = "paper", out: Any = None) -> Any:
    """The derivative of P in the argument given. The parameters are those of `p`.

    >>> print(f"{dp(1, 0, 2):.3f}")  # -(tau**2 + 1/4) / 2
    -2.125
    """
    return evaluate(_ufuncs.dp, x, m, tau, argument, convention, out)


def r(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
      convention: str = "paper", out: Any = None) -> Any:
    """The second solution R, for x > 1. The parameters are those of `p`.

    >>> print(f"{r(3, 0, 0):.12f}")  # sqrt(1/2) K(k**2 = 1/2)
    1.311028777146
    """
    return evaluate(_ufuncs.r, x, m, tau, argument, convention, out)


def dr(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
       convention: str = "paper", out: Any = None) -> Any:
    """The derivative of R in the argument given. The parameters are those of `p`.

    >>> print(f"{dr(1e-30, 0, 2, argument='xi'):.3e}")  # R is -log(xi) near xi = 0
    -1.000e+30
    """
    return evaluate(_ufuncs.dr, x, m, tau, argument, convention, out)


def pr(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
       convention: str = "paper", out: Any = None) -> Any:
    """The tuple (P, P', R, R'). The parameters are those of `p`, but `out` is a tuple of four.

    For x <= 1, R and R' are NaN and count as "invalid": use `p` and `dp` there.

    >>> P, dP, R, dR = pr(2, 0, 5)
    >>> print(f"{P * dR - dP * R:.12f}")  # the Wronskian, 1 / (1 - x**2)
    -0.333333333333
    """
    return evaluate(_ufuncs.pr, x, m, tau, argument, convention, out)


def p_scaled(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
             convention: str = "paper") -> Scaled:
    """`p` as a `Scaled`, which neither overflows nor underflows.

    >>> print(f"{p_scaled(1e-200, -2, 5, argument='xi').log() / np.log(10):.3f}")  # xi**2 / 8
    -400.903
    """
    return Scaled(*evaluate(_ufuncs.p_scaled, x, m, tau, argument, convention))


def dp_scaled(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
              convention: str = "paper") -> Scaled:
    """`dp` as a `Scaled`.

    >>> print(f"{np.ldexp(*dp_scaled(1, 0, 2)):.3f}")
    -2.125
    """
    return Scaled(*evaluate(_ufuncs.dp_scaled, x, m, tau, argument, convention))


def r_scaled(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
             convention: str = "paper") -> Scaled:
    """`r` as a `Scaled`.

    >>> print(f"{r_scaled(1e-200, 2, 5, argument='xi').log() / np.log(10):.3f}")  # 2 / xi**2
    400.301
    """
    return Scaled(*evaluate(_ufuncs.r_scaled, x, m, tau, argument, convention))


def dr_scaled(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
              convention: str = "paper") -> Scaled:
    """`dr` as a `Scaled`.

    >>> print(f"{dr_scaled(1e-200, 2, 5, argument='xi').log() / np.log(10):.3f}")  # -4 / xi**3
    600.602
    """
    return Scaled(*evaluate(_ufuncs.dr_scaled, x, m, tau, argument, convention))


def pr_scaled(x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: str = "x",
              convention: str = "paper") -> tuple[Scaled, ...]:
    """`pr` as four of `Scaled`.

    >>> P, dP, R, dR = pr_scaled(2, 1000, 5)  # far beyond a double, but P'/P is not
    >>> print(f"{np.ldexp(dP.mantissa / P.mantissa, dP.exponent - P.exponent):.6f}")
    333.320733
    """
    parts = evaluate(_ufuncs.pr_scaled, x, m, tau, argument, convention)
    return tuple(map(Scaled, parts[::2], parts[1::2]))
