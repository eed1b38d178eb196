from typing import Any, Literal, NamedTuple, Protocol, TypeVar, Union, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

__version__: str

_Real = Union[float, np.floating[Any], np.integer[Any]]
_Array = NDArray[np.float64]
_Argument = Literal["x", "theta", "xi", "x_minus_1", "x_plus_1"]
_Convention = Literal["paper", "dlmf"]
_OfScalars = TypeVar("_OfScalars", covariant=True)
_OfArrays = TypeVar("_OfArrays")
_OfAny = TypeVar("_OfAny", covariant=True)


class Scaled(NamedTuple):
    mantissa: Any
    exponent: Any

    def log(self) -> Any: ...


class _Function(Protocol[_OfScalars, _OfArrays]):
    @overload
    def __call__(self, x: _Real, m: _Real, tau: _Real, *, argument: _Argument = ...,
                 convention: _Convention = ..., out: None = ...) -> _OfScalars: ...

    @overload
    def __call__(self, x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: _Argument = ...,
                 convention: _Convention = ..., out: _OfArrays | None = ...) -> _OfArrays: ...


class _ScaledFunction(Protocol[_OfAny]):
    def __call__(self, x: ArrayLike, m: ArrayLike, tau: ArrayLike, *, argument: _Argument = ...,
                 convention: _Convention = ...) -> _OfAny: ...


p: _Function[np.float64, _Array]
dp: _Function[np.float64, _Array]
r: _Function[np.float64, _Array]
dr: _Function[np.float64, _Array]
pr: _Function[tuple[np.float64, np.float64, np.float64, np.float64],
              tuple[_Array, _Array, _Array, _Array]]

p_scaled: _ScaledFunction[Scaled]
dp_scaled: _ScaledFunction[Scaled]
r_scaled: _ScaledFunction[Scaled]
dr_scaled: _ScaledFunction[Scaled]
pr_scaled: _ScaledFunction[tuple[Scaled, Scaled, Scaled, Scaled]]
