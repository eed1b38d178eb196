"""Estimates the library's time for each point along an axis of a grid.

The unit is the time for a point on its own. The constants are rough fits to the library's curves,
sweeps and ladders (docs/methods.md), and decide only the order in which a grid is taken.
"""
from __future__ import annotations

import math
from typing import Any, Sequence

from numpy.typing import NDArray

# Where a grid is probed, as shares of its diagonal.
PROBES = (0.17, 0.5, 0.83)


def cost_along(axis: int, grid: Sequence[NDArray[Any]], argument: str) -> float:
    """It compares values and not strides, so that it also sees through np.meshgrid's copies."""
    shape = grid[0].shape
    if shape[axis] == 1:
        return 1
    total = 0.0
    for share in PROBES:
        index = [int(share * (length - 1)) for length in shape]
        here = [array.item(*index) for array in grid]
        index[axis] += 1
        there = [array.item(*index) for array in grid]
        try:
            total += min(1, cost_of_step(here, there, shape[axis], argument))
        except (ArithmeticError, ValueError):  # no point of the domain
            total += 1
    return total / len(PROBES)


def cost_of_step(here: Sequence[float], there: Sequence[float], length: int,
                 argument: str) -> float:
    (at, m, tau), (next_at, next_m, next_tau) = here, there
    if at == next_at and tau == next_tau and abs(next_m - m) == 1:
        return 0.1 + 1.2 / length

    # A curve or a sweep costs in proportion to the radians, or the factors e, of each step.
    theta, xi = angles(at, argument)
    if m == next_m and tau == next_tau:
        step = math.dist((theta, xi), angles(next_at, argument))
        rate = math.hypot(tau, 0.5, (abs(m) + 1) / (math.sin(theta) + math.sinh(xi)))
        return 0.04 + 1.1 * step * rate + 1 / length
    if at == next_at and m == next_m:
        growth = theta + 2 * math.atan2(abs(m), abs(tau))
        rate = math.hypot(xi / 2, growth, 4.5 / math.hypot(tau, 0.5))
        return 0.05 + 11 * abs(next_tau - tau) * rate + 10 / length
    return 1


def angles(at: float, argument: str) -> tuple[float, float]:
    """Theta and xi, of which one is 0."""
    if argument == "theta":
        return at, 0
    if argument == "xi":
        return 0, at
    x = at + {"x": 0, "x_minus_1": 1, "x_plus_1": -1}[argument]
    return (0, math.acosh(x)) if x > 1 else (math.acos(x), 0)
