"""Times the module beside the best C call for the same points, and beside mpmath.

    python3 tests/python/bench.py LIBCONICAL.SO

The C calls get their points ready-made, in each order. Like the module, they write to new arrays.
"""
from __future__ import annotations

import ctypes
import sys
import time
from functools import partial
from itertools import permutations
from typing import Any, Callable, Iterator

import conical
import mpmath
import numpy as np

TARGET = 1.5
ROUNDS = 15
MPMATH_POINTS = 40
X, TAU, M = np.linspace(1.01, 10, 1000), np.linspace(0.1, 50, 300), np.arange(60)
CASES: dict[str, Any] = {
    "100,000 sorted x": (np.linspace(1.01, 10, 100_000), 2, 8.0),
    "10,000 tau": (2.5, 2, np.linspace(0.1, 50, 10_000)),
    "1000 x by 300 tau": (X[:, None], 2, TAU),
    "300 tau by 1000 x": (X, 2, TAU[:, None]),
    "the same by meshgrid": np.meshgrid(X, 2, TAU, indexing="ij"),
    "5 x by 3000 tau": (X[::200, None], 2, np.linspace(0.1, 50, 3000)),
    "50 x by 300 tau": (X[::20, None], 2, TAU),
    "1000 x by 60 m": (X[:, None], M, 8.0),
    "60 m by 1000 x": (X, M[:, None], 8.0),
    "100 x by 60 m": (X[::10], M[:, None], 8.0),
    "5000 x by 4 m": (np.linspace(1.01, 10, 5000)[:, None], M[:4], 8.0),
}
library = ctypes.CDLL(sys.argv[1])


def call_c(function: Any, arguments: tuple[Any, ...], size: int, outputs: int) -> None:
    function(*arguments, *(np.empty(size).ctypes if k < outputs else None for k in range(4)))


def c_calls(inputs: Any, outputs: int) -> Iterator[Callable[[], object]]:
    """conical_eval with each axis innermost, and conical_curve where all is one curve."""
    grid = np.stack(np.broadcast_arrays(*inputs), axis=-1).astype(float).squeeze()
    n = ctypes.c_size_t(grid.size // 3)
    for axes in permutations(range(grid.ndim - 1)):
        points = np.ascontiguousarray(grid.transpose(*axes, -1)).ctypes
        yield partial(call_c, library.conical_eval, (points, n, 0, 0), n.value, outputs)
    x, m, tau = inputs
    if np.ndim(m) == np.ndim(tau) == 0:
        arguments = (x.ctypes, n, m, ctypes.c_double(tau))
        yield partial(call_c, library.conical_curve, arguments, n.value, outputs)


def least_times(calls: list[Callable[[], object]], rounds: int = ROUNDS) -> list[float]:
    """The calls take turns, so that a busy moment does not fall on one of them alone."""
    times = np.empty((rounds, len(calls)))
    for i, k in np.ndindex(times.shape):
        start = time.thread_time()
        calls[k]()
        times[i, k] = time.thread_time() - start
    return list(times.min(axis=0))


def mpmath_time(inputs: Any) -> float:
    grid = [array.ravel() for array in np.broadcast_arrays(*inputs)]
    sample = np.random.default_rng(1).integers(grid[0].size, size=MPMATH_POINTS)
    points = [[array[i].item() for array in grid] for i in sample]
    calls: list[Callable[[], object]] = [
        lambda: [mpmath.legenp(-0.5 + 1j * tau, m, x, type=3) for x, m, tau in points]]
    return least_times(calls, rounds=1)[0] / MPMATH_POINTS


def main() -> int:
    worst = 0.0
    print(f"{'':22} {'p, ns':>8} {'p / C':>7} {'pr, ns':>8} {'pr / C':>7} {'mpmath / p':>11}")
    for name, inputs in CASES.items():
        size = np.broadcast(*inputs).size
        p, *c_p = least_times([partial(conical.p, *inputs), *c_calls(inputs, 1)])
        pr, *c_pr = least_times([partial(conical.pr, *inputs), *c_calls(inputs, 4)])
        worst = max(worst, p / min(c_p), pr / min(c_pr))
        print(f"{name:22} {p / size * 1e9:8.0f} {p / min(c_p):7.2f} {pr / size * 1e9:8.0f}"
              f" {pr / min(c_pr):7.2f} {mpmath_time(inputs) * size / p:11.0f}")
    scalars, = least_times([lambda: [conical.p(2.5, 2, 8.0) for _ in range(1000)]])
    print(f"one scalar call: {scalars * 1e3:.1f} us")
    print(f"worst ratio to C: {worst:.2f}; the target is {TARGET}")
    return int(worst > TARGET)


if __name__ == "__main__":
    sys.exit(main())
