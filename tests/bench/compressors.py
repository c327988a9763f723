"""Compresses with ZFP, SZ3 and SPERR, on one thread. Usage: compressors.py IN.mat OUT.mat

IN.mat has `X` and relative `errors`. OUT.mat gets, for each peer and error, a row of the bytes,
the error reached, and the seconds to compress and to decompress.
"""

import sys
import time
from collections.abc import Callable
from typing import Any

import h5py
import hdf5plugin
import numpy as np
import scipy.io

Filter = Callable[[float], Any]


def round_trip(array: np.ndarray, settings: Any) -> list[float]:
    with h5py.File("memory", "w", driver="core", backing_store=False, rdcc_nbytes=0) as file:
        start = time.perf_counter()
        stored = file.create_dataset("X", data=array, chunks=array.shape, **settings)
        file.flush()
        middle = time.perf_counter()
        restored = stored[...]
        end = time.perf_counter()
        error = np.linalg.norm((restored - array).astype(float)) / np.linalg.norm(
            array.astype(float)
        )
        return [stored.id.get_storage_size(), float(error), middle - start, end - middle]


def tuned(array: np.ndarray, with_bound: Filter, error: float) -> list[float]:
    """Bisects on the peer's own bound, for the fewest bytes within the error."""
    low = error * float(np.sqrt(np.mean(array.astype(float) ** 2))) / 2
    high = 512 * low
    for _ in range(10):
        bound = (low * high) ** 0.5
        if round_trip(array, with_bound(bound))[1] <= error:
            low = bound
        else:
            high = bound
    return list(np.median([round_trip(array, with_bound(low)) for _ in range(3)], axis=0))


def layouts(array: np.ndarray) -> list[np.ndarray]:
    """SPERR takes at most three modes, so colours go beside the columns or after the samples."""
    if array.ndim <= 3:
        return [array]
    height, width, _, count = array.shape
    beside = array.transpose(0, 2, 1, 3).reshape(height, -1, count)
    return [beside, array.reshape(height, width, -1)]


def main() -> None:
    given = scipy.io.loadmat(sys.argv[1])
    array = given["X"].astype(np.float32)
    span = float(np.ptp(array))
    peers: dict[str, Filter] = {
        "zfp": lambda bound: hdf5plugin.Zfp(accuracy=bound),
        "sz3": lambda bound: hdf5plugin.SZ3(absolute=bound),
        "sperr": lambda bound: hdf5plugin.Sperr(
            peak_signal_to_noise_ratio=max(20 * np.log10(span / bound), 0.1), swap=True
        ),
    }
    forms = [np.ascontiguousarray(form) for form in layouts(array)]
    found = {
        name: [min(tuned(form, peer, error) for form in forms) for error in given["errors"].ravel()]
        for name, peer in peers.items()
    }
    scipy.io.savemat(sys.argv[2], found)


if __name__ == "__main__":
    main()
