"""Broadcasting, layouts and types, against the same points taken one at a time."""
from __future__ import annotations

import pickle
import sys
import threading
from typing import Any

import conical
import numpy as np
import pytest
from conical._cost import cost_along

# On -1 < x < 1 there are no zeros, so a relative tolerance is fair.
X, M, TAU = np.linspace(-0.5, 0.9, 30), np.arange(5), np.linspace(0, 9, 8)
one_by_one = np.vectorize(conical.p, otypes=[float])


def unaligned(array: Any) -> Any:
    return np.frombuffer(b"\0" + array.tobytes(), offset=1)


@pytest.mark.parametrize("x, m, tau", [
    (X.tolist(), 2, 3),
    (0.5, range(5), (3,)),
    (X[::-2], True, np.float32(3)),
    (X.astype(">f8"), np.uint8(2), np.array(3)),
    (X.astype(np.float32), 2, 3),
    (unaligned(X), 2, 3),
    (X[:, None], 2, TAU),
    (X, 2, TAU[:, None]),
    (X[:, None], M, 3),
    (X[:, None, None], M[:, None], TAU),
    (X[None, :, None], M[::-1, None, None], TAU),
    np.meshgrid(X, M, TAU),
    [np.asfortranarray(array) for array in np.meshgrid(X, M, TAU, indexing="ij")],
    (np.random.default_rng(1).uniform(-1, 1, (4, 3)), 2.5, 3),
    (np.linspace(-0.5, 0.9, 9001), 2, 3),
    (np.linspace(-0.5, 0.9, 700)[:, None], 2, np.arange(9)),
    (np.empty(0), 2, 3),
    (np.empty((0, 3)), 2, [1, 2, 3]),
])
def test_layouts(x: Any, m: Any, tau: Any) -> None:
    values = conical.p(x, m, tau)
    assert values.dtype == np.float64 and values.flags.c_contiguous
    assert values.shape == np.broadcast(x, m, tau).shape
    np.testing.assert_allclose(values, one_by_one(x, m, tau), rtol=2e-15)
    np.testing.assert_allclose(np.ldexp(*conical.p_scaled(x, m, tau)), values, rtol=2e-15)


def test_every_output_of_a_grid() -> None:
    x, tau = np.linspace(1.1, 1.2, 5000), np.array([0.5, 1])
    for k, parts in enumerate(conical.pr_scaled(x[:, None], 20, tau)):
        rows = [conical.pr(x, 20, value)[k] for value in tau]
        np.testing.assert_allclose(np.ldexp(*parts).T, rows, rtol=2e-15)


def test_scalars_give_scalars() -> None:
    assert all(type(value) is np.float64 for value in (conical.p(2, 1, 3), *conical.pr(2, 1, 3)))
    assert [type(part) for part in conical.r_scaled(2, 1, 3)] == [np.float64, np.intc]


@pytest.mark.parametrize("shape", [(600,), (300, 2)])
def test_out(shape: tuple[int, ...]) -> None:
    x = np.linspace(2, 3, 600).reshape(shape)
    expected = conical.pr(x, 1, 3)
    out = (np.empty(shape, order="F"), np.empty(shape), np.empty(shape)[::-1], x)
    assert all(result is array for result, array in zip(conical.pr(x, 1, 3, out=out), out))
    np.testing.assert_allclose(out, expected, rtol=0, atol=1e-14)


def test_out_may_widen_the_result_but_not_narrow_it() -> None:
    out = np.zeros((2, 30, 40))
    assert (conical.p(np.ones((30, 40)), 0, 1, out=out) == 1).all()
    with pytest.raises(ValueError):
        conical.p(out, 0, 1, out=np.zeros((30, 40)))


def test_masks_are_kept() -> None:
    x: Any = np.ma.masked_greater(X, 0.5)[:, None]  # type: ignore[no-untyped-call]
    values: Any = conical.p(x, 2, TAU)
    np.testing.assert_array_equal(values.mask, np.broadcast_to(x.mask, values.shape))


def test_other_arrays_get_a_ufunc_that_they_can_send_to_a_worker() -> None:
    class Deferred:
        def __array_ufunc__(self, ufunc: np.ufunc, method: str, _: object, *rest: object) -> Any:
            return pickle.loads(pickle.dumps(ufunc))(X, *rest)

    deferred: Any = Deferred()
    np.testing.assert_array_equal(conical.p(deferred, 2, 3), conical.p(X, 2, 3))


@pytest.mark.parametrize("lengths, quickest", [((1000, 4, 50), 0), ((30, 60, 50), 1),
                                               ((5, 2, 3000), 2)])
def test_a_grid_is_taken_along_its_densest_axis(lengths: tuple[int, ...], quickest: int) -> None:
    grid = np.meshgrid(np.linspace(2, 9, lengths[0]), np.arange(lengths[1]),
                       np.linspace(0, 20, lengths[2]), indexing="ij")
    assert np.argmin([cost_along(axis, grid, "x") for axis in range(3)]) == quickest


@pytest.mark.parametrize("argument", ["x", "theta", "xi", "x_minus_1", "x_plus_1"])
@pytest.mark.parametrize("at", [np.nan, np.inf, -5, 0, 1, 1e308])
def test_any_grid_can_be_planned(argument: Any, at: float) -> None:
    with np.errstate(all="ignore"):
        np.testing.assert_allclose(conical.p(np.full((20, 1), at), 1, TAU, argument=argument),
                                   [conical.p(at, 1, TAU, argument=argument)] * 20, rtol=2e-15)


def test_other_threads_run_meanwhile() -> None:
    x = np.random.default_rng(1).uniform(1.1, 9, 200_000)
    out = np.full_like(x, np.nan)
    worker = threading.Thread(target=conical.p, args=(x, 20, 30), kwargs={"out": out})
    interval, seen_half_done = sys.getswitchinterval(), False
    sys.setswitchinterval(1e-4)
    worker.start()
    while worker.is_alive():
        seen_half_done |= bool(not np.isnan(out[0]) and np.isnan(out[-1]))
    sys.setswitchinterval(interval)
    assert seen_half_done
