"""Calls a ufunc, and takes a grid along the axis on which the library is fastest.

The library shares work between neighbouring points, and NumPy would make neighbours of whichever
points lie next to each other in memory. On a grid, that is often the slow way through it.
"""
from __future__ import annotations

from typing import Any, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _ufuncs
from ._cost import cost_along

# In the order of ConicalArgument and ConicalConvention.
ARGUMENTS = {name: np.intc(i)
             for i, name in enumerate(["x", "theta", "xi", "x_minus_1", "x_plus_1"])}
CONVENTIONS = {name: np.intc(i) for i, name in enumerate(["paper", "dlmf"])}

# Choosing an axis would take longer than it could save on a smaller grid.
LEAST_PLANNED = 128


def evaluate(ufunc: np.ufunc, x: ArrayLike, m: ArrayLike, tau: ArrayLike, argument: str,
             convention: str, out: Any = None) -> Any:
    kinds = (look_up("argument", argument, ARGUMENTS),
             look_up("convention", convention, CONVENTIONS))
    if not isinstance(out, tuple):
        out = (None,) * ufunc.nout if out is None else (out,)
    if not any(map(has_own_ufuncs, (x, m, tau, *out))):
        x, m, tau = np.asarray(x), np.asarray(m), np.asarray(tau)
        is_grid = max(x.ndim, m.ndim, tau.ndim) > 1
        if is_grid and np.broadcast(x, m, tau).size >= LEAST_PLANNED and len(out) == ufunc.nout:
            return evaluate_grid(ufunc, (x, m, tau), argument, kinds, out)
    return ufunc(x, m, tau, *kinds, out=out)


def look_up(option: str, name: str, choices: dict[str, np.intc]) -> np.intc:
    if name not in choices:
        raise ValueError(f"{option} must be one of {', '.join(map(repr, choices))}, not {name!r}")
    return choices[name]


def has_own_ufuncs(value: object) -> bool:
    """Masked arrays and those of pandas, xarray or dask must reach the ufunc as they are."""
    return type(value) is not np.ndarray and hasattr(value, "__array_ufunc__")


def evaluate_grid(ufunc: np.ufunc, inputs: Sequence[NDArray[Any]], argument: str,
                  kinds: Sequence[np.intc], out: Sequence[NDArray[Any] | None]) -> Any:
    shape = np.broadcast(*inputs, *(array for array in out if array is not None)).shape
    grid = [np.broadcast_to(array.astype(float, casting="safe", copy=False), shape)
            for array in inputs]
    # A ufunc's signature ends with the type codes of its outputs.
    results = [np.empty(shape, code) if array is None else array
               for array, code in zip(out, ufunc.types[0][-ufunc.nout:])]
    if any(result.shape != shape for result in results):
        raise ValueError(f"out must have the shape {shape}")

    if grid[0].size > 0:
        axis = min(range(len(shape)), key=lambda axis: cost_along(axis, grid, argument))
        getattr(_ufuncs, f"{ufunc.__name__}_along")(*grid, *kinds, axis=axis, out=tuple(results))
    return results[0] if ufunc.nout == 1 else tuple(results)
