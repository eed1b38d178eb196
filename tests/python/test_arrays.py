"""Broadcasting, layouts and types, against the same points taken one at a time."""
from __future__ import annotations

import pickle
import sys
import threading
from typing import Any

import conical
import numpy as np
import pytest
from conical._evaluate import cost_along

# On -1 < x < 1 there are no zeros, so a relative tolerance is fair.
X, M, TAU = np.linspace(-0.5, 0.9, 7), np.arange(5), np.linspace(0, 9, 6)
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
    (np.empty(0), 2, 3),
    (np.empty((0, 3)), 2, [1, 2, 3]),
])
def test_layouts(x: Any, m: Any, tau: Any) -> None:
    values = conical.p(x, m, tau)
    assert values.dtype == np.float64 and values.flags.c_contiguous
    assert values.shape == np.broadcast(x, m, tau).shape
    np.testing.assert_allclose(values, one_by_one(x, m, tau), rtol=2e-15)
    np.testing.assert_allclose(np.ldexp(*conical.p_scaled(x, m, tau)), values, rtol=2e-15)


def test_scalars_give_scalars() -> None:
    assert all(type(value) is np.float64 for value in (conical.p(2, 1, 3), *conical.pr(2, 1, 3)))
    assert [type(part) for part in conical.r_scaled(2, 1, 3)] == [np.float64, np.intc]


@pytest.mark.parametrize("shape", [(6,), (3, 2)])
def test_out(shape: tuple[int, ...]) -> None:
    x = np.linspace(2, 3, 6).reshape(shape)
    expected = conical.pr(x, 1, 3)
    out = (np.empty(shape, order="F"), np.empty(shape), np.empty(shape)[::-1], x)
    assert all(result is array for result, array in zip(conical.pr(x, 1, 3, out=out), out))
    np.testing.assert_array_equal(out, expected)


def test_out_may_widen_the_result_but_not_narrow_it() -> None:
    out = np.zeros((2, 3, 4))
    assert (conical.p(np.ones((3, 4)), 0, 1, out=out) == 1).all()
    with pytest.raises(ValueError):
        conical.p(out, 0, 1, out=np.zeros((3, 4)))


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


def test_a_grid_is_taken_along_its_long_curves() -> None:
    grid = np.meshgrid(np.linspace(2, 3, 500), 2.0, np.linspace(0, 9, 500), indexing="ij")
    assert cost_along(0, grid) < cost_along(2, grid) < cost_along(1, grid)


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
