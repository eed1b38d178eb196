"""Estimates the library's time for each point along an axis of a grid.

The unit is the time for a point on its own. The constants are rough fits to the library's curves,
sweeps and ladders (docs/methods.md), and decide only the order in which a grid is taken.
"""
from __future__ import annotations

import math
from typing import Any, Sequence

from numpy.typing import NDArray

# How far along the middle line of a grid it is probed, with a weight for each place. They lean to
# the start, where a range tends to lie next to x = 1 or tau = 0, and steps cost most.
PROBES = {0.03: 0.12, 0.27: 0.38, 0.75: 0.5}


def cost_along(axis: int, grid: Sequence[NDArray[Any]], argument: str) -> float:
    """It compares values and not strides, so that it also sees through np.meshgrid's copies."""
    shape = grid[0].shape
    if shape[axis] == 1:
        return 1
    total, index = 0.0, [length // 2 for length in shape]
    for share, weight in PROBES.items():
        index[axis] = int(share * (shape[axis] - 1))
        here = [array.item(*index) for array in grid]
        index[axis] += 1
        there = [array.item(*index) for array in grid]
        try:
            total += weight * min(1, cost_of_step(here, there, shape[axis], argument))
        except (ArithmeticError, ValueError):  # no point of the domain
            total += weight
    return total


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
