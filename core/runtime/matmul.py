"""Large matrix products, by whichever of numpy and scipy has a BLAS.

Some Windows builds of numpy have none, and multiply in plain loops that are tens of times slower. scipy always has one.
"""

from __future__ import annotations

import ctypes
from functools import cache, lru_cache
from typing import Any

import numpy as np

_SMALL = 1 << 14  # multiplications that plain loops finish in the time that a call takes
_PREFIXES = {np.dtype(np.float32): "s", np.dtype(np.float64): "d"}


def matmul(a: np.ndarray, b: np.ndarray, out: np.ndarray | None = None) -> np.ndarray:
    """a @ b, written into `out` if that is given. Like numpy's, it lets other threads run meanwhile."""
    if a.ndim == b.ndim == 3 and len(a) == len(b) and out is not None and not numpy_has_blas():
        for left, right, part in zip(a, b, out):
            matmul(left, right, part)
        return out
    if numpy_has_blas() or not _suits_blas(a, b):
        return np.matmul(a, b, out=out)
    kind, shape = np.result_type(a, b), a.shape[:-1] + b.shape[1:]
    result = out if out is not None and _can_take(out, kind, shape, a, b) else np.empty(shape, kind)
    left, right = a.reshape(-1, len(b)).astype(kind, copy=False), b.reshape(len(b), -1).astype(kind, copy=False)
    _multiply(left, right, result.reshape(len(left), -1))
    if out is None or out is result:
        return result
    np.copyto(out, result)
    return out


@cache
def numpy_has_blas() -> bool:
    """By the record of its build. A timing could differ from run to run, and with it the results' last digits."""
    configuration: Any = vars(np)["__config__"]
    if hasattr(configuration, "CONFIG"):  # numpy 1.26 and later, which leaves out every entry that is false
        return bool(configuration.CONFIG.get("Build Dependencies", {}).get("blas", {}).get("found"))
    records = (value for name, value in vars(configuration).items() if "blas" in name and name.endswith("_info"))
    return any("HAVE_CBLAS" in str(record) for record in records)


def _suits_blas(a: np.ndarray, b: np.ndarray) -> bool:
    fits = a.ndim in (1, 2) and b.ndim in (1, 2) and a.ndim + b.ndim > 2 and a.shape[-1] == len(b)
    return fits and a.size * b.size > _SMALL * len(b) and np.result_type(a, b) in _PREFIXES


def _can_take(out: np.ndarray, kind: np.dtype[Any], shape: tuple[int, ...], a: np.ndarray, b: np.ndarray) -> bool:
    is_apart = not (np.may_share_memory(out, a) or np.may_share_memory(out, b))
    return out.shape == shape and out.dtype == kind and out.flags.carray and is_apart


def _multiply(a: np.ndarray, b: np.ndarray, out: np.ndarray) -> None:
    """BLAS reads arrays in Fortran's order, so to it the C-ordered result is the transpose, bᵀ aᵀ."""
    (rows, inner), columns = a.shape, b.shape[1]
    is_gram = a.shape == b.shape[::-1] and a.strides == b.strides[::-1] and a.ctypes.data == b.ctypes.data
    if rows == 1 or columns == 1:
        matrix, vector = (b.T, a) if rows == 1 else (a, b)
        held, flag, step = _for_fortran(matrix)
        sizes = matrix.shape if flag == b"N" else matrix.shape[::-1]
        _call("gemv", out.dtype, flag, *sizes, 1.0, held, step, np.ascontiguousarray(vector), 1, 0.0, out, 1)
    elif is_gram:  # half the work
        held, flag, step = _for_fortran(a)
        _call("syrk", out.dtype, b"U", flag, rows, inner, 1.0, held, step, 0.0, out, rows)
        np.copyto(out, out.T, where=~np.tri(rows, dtype=bool))
    else:
        (first, first_flag, first_step), (second, second_flag, second_step) = _for_fortran(b.T), _for_fortran(a.T)
        operands = first, first_step, second, second_step
        _call("gemm", out.dtype, first_flag, second_flag, columns, rows, inner, 1.0, *operands, 0.0, out, columns)


def _for_fortran(matrix: np.ndarray) -> tuple[np.ndarray, bytes, int]:
    """The matrix, copied only if it must be; whether BLAS is to transpose it; and its leading dimension."""
    for flag, view in ((b"N", matrix), (b"T", matrix.T)):
        step, rest = divmod(view.strides[1], view.itemsize)
        if matrix.flags.aligned and view.strides[0] == view.itemsize and not rest and len(view) <= step < 2**31:
            return matrix, flag, step
    return np.array(matrix, order="C"), b"T", matrix.shape[1]


def _call(name: str, kind: np.dtype[Any], *arguments: Any) -> None:
    """Fortran takes everything by address."""
    prefix = _PREFIXES[kind]
    addresses = [
        value.ctypes.data if isinstance(value, np.ndarray) else _constant(value, prefix) for value in arguments
    ]
    _routine(prefix + name, len(arguments))(*addresses)


@lru_cache(256, typed=True)
def _constant(value: bytes | int | float, prefix: str) -> Any:
    """Low byte first, a 64-bit integer suits a BLAS of 32 bits and of 64."""
    if isinstance(value, float):
        return ctypes.byref((ctypes.c_float if prefix == "s" else ctypes.c_double)(value))
    return ctypes.byref(ctypes.c_int64(value)) if isinstance(value, int) else value


@cache
def _routine(name: str, arguments: int) -> Any:
    """From scipy's table for Cython. The wrappers in `scipy.linalg.blas` hold the GIL, so tiles would take turns."""
    from scipy.linalg import cython_blas

    capsule, api = cython_blas.__pyx_capi__[name], ctypes.pythonapi
    signature = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", api))
    pointer = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(("PyCapsule_GetPointer", api))
    return ctypes.CFUNCTYPE(None, *[ctypes.c_void_p] * arguments)(pointer(capsule, signature(capsule)))
