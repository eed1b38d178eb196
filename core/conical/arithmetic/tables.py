#!/usr/bin/env python3
"""Writes the constants that tables.h declares. Needs mpmath.

    python3 core/conical/arithmetic/tables.py > core/conical/arithmetic/tables.c
"""
import re
from pathlib import Path

from mpmath import atan, bernpoly, binomial, euler, factorial, log, mp, mpf, pi, sinpi, sqrt, zeta

mp.prec = 300
HEADER = Path(__file__).with_name("tables.h").read_text(encoding="utf-8")


def size(name: str) -> int:
    return int(re.findall(name + r" = (\d+)", HEADER)[0])


def double(value: mpf) -> str:
    return float(value).hex()


def dd(value: mpf) -> str:
    return f"{{{double(value)}, {double(value - float(value))}}}"


def exponential(logarithm: dict[int, mpf]) -> list[mpf]:
    """The coefficients of exp(Σ logarithm[k] t^k), over k = 1, 2, …"""
    series = [mpf(1)]
    for n in range(1, len(logarithm) + 1):
        series.append(sum(k * logarithm[k] * series[n - k] for k in range(1, n + 1)) / n)
    return series


def gamma_ratio(terms: int) -> list[mpf]:
    """The exponential of the difference of two Stirling series, in powers of 1/w²."""
    logarithm = {k: -bernpoly(2 * k + 1, 0.25) / (k * (2 * k + 1)) for k in range(1, terms + 1)}
    return exponential(logarithm)[1:]


def inverse_gamma(terms: int) -> list[mpf]:
    """The Taylor coefficients of 1/Γ(1 + t), from those of its logarithm."""
    return exponential({1: +euler} | {k: -zeta(k) * (-1) ** k / k for k in range(2, terms)})


def mean_digamma(k: int) -> str:
    """The coefficient of 1/w^2k, as a polynomial in h²."""
    coefficients = [
        -binomial(2 * k, 2 * j) * bernpoly(2 * (k - j), 0.5) / (2 * k * (2 * j + 1))
        for j in range(k + 1)
    ]
    return "{" + ",\n         ".join(dd(c) for c in coefficients) + "}"


def main() -> None:
    constants = {
        "pi": +pi,
        "pi_rest": pi - float(pi) - float(pi - float(pi)),
        "ln2": log(2),
        "euler_gamma": +euler,
        "third": 1 / mpf(3),
        "fifth": 1 / mpf(5),
        "two_over_pi": 2 / pi,
        "root_half_pi": sqrt(pi / 2),
        "half_over_root_pi": 1 / (2 * sqrt(pi)),
    }
    logs, exps, sines = size("LOG_STEPS"), size("EXP_STEPS"), size("SINE_STEPS")
    arctangents, gamma = size("ARCTAN_STEPS"), inverse_gamma(2 * size("INVERSE_GAMMA_TERMS"))
    arrays = {
        "log": [dd(log(1 + mpf(j) / logs)) for j in range(logs + 1)],
        "exp": [dd(2 ** (mpf(j) / exps)) for j in range(exps)],
        "sine": [dd(sinpi(mpf(j) / (2 * sines))) for j in range(sines + 1)],
        "arctan": [dd(atan(mpf(j) / arctangents)) for j in range(arctangents + 1)],
        "sinhc": [dd(1 / factorial(2 * k + 1)) for k in range(size("SINHC_TERMS"))],
        "inverse_gamma_even": [dd(c) for c in gamma[0::2]],
        "inverse_gamma_odd": [dd(c) for c in gamma[1::2]],
        "gamma_ratio": [double(c) for c in gamma_ratio(size("GAMMA_RATIO_TERMS"))],
        "mean_digamma": [mean_digamma(k) for k in range(1, size("DIGAMMA_TERMS") + 1)],
    }

    print("/* Written by tables.py. */")
    print('#include "core/conical/arithmetic/tables.h"\n')
    print("/* clang-format off */")
    print("const ConicalTables conical_tables = {")
    for name, value in constants.items():
        print(f"    .{name} = {dd(value)},")
    for name, rows in arrays.items():
        print(f"    .{name} = {{")
        for row in rows:
            print(f"        {row},")
        print("    },")
    print("};")


main()
