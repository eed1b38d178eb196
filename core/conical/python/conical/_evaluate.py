"""Calls a ufunc so that its inner loop runs along the axis on which the library is fastest.

The library shares work between neighbouring points, and NumPy would make neighbours of whichever
points lie next to each other in memory. On a grid, that is often the slow way through it.
"""
from __future__ import annotations

from typing import Any, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

# In the order of ConicalArgument and ConicalConvention.
ARGUMENTS = {name: np.intc(i)
             for i, name in enumerate(["x", "theta", "xi", "x_minus_1", "x_plus_1"])}
CONVENTIONS = {name: np.intc(i) for i, name in enumerate(["paper", "dlmf"])}

# The time for each further point of a run, as a share of the time for a point on its own.
CURVE_COST = 0.05
LADDER_COST = 0.05
SWEEP_COST = 0.5


def evaluate(ufunc: np.ufunc, x: ArrayLike, m: ArrayLike, tau: ArrayLike, argument: str,
             convention: str, out: Any = None) -> Any:
    kinds = (look_up("argument", argument, ARGUMENTS),
             look_up("convention", convention, CONVENTIONS))
    if not isinstance(out, tuple):
        out = (None,) * ufunc.nout if out is None else (out,)
    if not any(map(has_own_ufuncs, (x, m, tau, *out))):
        x, m, tau = np.asarray(x), np.asarray(m), np.asarray(tau)
        if max(x.ndim, m.ndim, tau.ndim) > 1 and len(out) == ufunc.nout:
            return evaluate_grid(ufunc, (x, m, tau), kinds, out)
    return ufunc(x, m, tau, *kinds, out=out)


def look_up(option: str, name: str, choices: dict[str, np.intc]) -> np.intc:
    if name not in choices:
        raise ValueError(f"{option} must be one of {', '.join(map(repr, choices))}, not {name!r}")
    return choices[name]


def has_own_ufuncs(value: object) -> bool:
    """Masked arrays and those of pandas, xarray or dask must reach the ufunc as they are."""
    return type(value) is not np.ndarray and hasattr(value, "__array_ufunc__")


def evaluate_grid(ufunc: np.ufunc, inputs: Sequence[NDArray[Any]], kinds: Sequence[np.intc],
                  out: Sequence[NDArray[Any] | None]) -> Any:
    shape = np.broadcast(*inputs, *(array for array in out if array is not None)).shape
    grid = [np.broadcast_to(array, shape) for array in inputs]
    # A ufunc's signature ends with the type codes of its outputs.
    results = [np.empty(shape, code) if array is None else array
               for array, code in zip(out, ufunc.types[0][-ufunc.nout:])]
    if any(result.shape != shape for result in results):
        raise ValueError(f"out must have the shape {shape}")

    if grid[0].size > 0:
        axes = sorted(range(len(shape)), key=lambda axis: cost_along(axis, grid), reverse=True)
        ufunc(*(array.transpose(axes) for array in grid), *kinds, order="C",
              out=tuple(result.transpose(axes) for result in results))
    return results[0] if ufunc.nout == 1 else tuple(results)


def cost_along(axis: int, grid: Sequence[NDArray[Any]]) -> float:
    """Estimates the time for a point along an axis, from the first step of the first line.

    It compares values and not strides, so that it also sees through the copies of np.meshgrid.
    """
    length: int = grid[0].shape[axis]
    if length == 1:
        return 1
    step = tuple(int(other == axis) for other in range(grid[0].ndim))
    (x0, x1), (m0, m1), (tau0, tau1) = ((array.item(0), array.item(step)) for array in grid)
    if m0 == m1 and tau0 == tau1:
        further = CURVE_COST
    elif x0 == x1 and m0 == m1:
        further = SWEEP_COST
    elif x0 == x1 and tau0 == tau1 and m0 + 1 == m1:
        further = LADDER_COST
    else:
        return 1
    return (1 + (length - 1) * further) / length
