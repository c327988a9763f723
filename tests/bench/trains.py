"""Times one job on tensor trains in teneva and in TensorLy.

Usage: trains.py JOB INPUTS.mat RESULTS.mat
The results are `seconds`, and `found` as a check: a largest rank, a value or an error. TensorLy has
no rounding, entries or inner product of trains, and its cross needs the whole array.
"""

import statistics
import sys
import time
from collections.abc import Callable

import numpy as np
import teneva
from scipy.io import loadmat, savemat
from tensorly.decomposition import tensor_train

Inputs = dict[str, np.ndarray]
Job = Callable[[], float]


def cores_in(cell: np.ndarray) -> list[np.ndarray]:
    """Octave drops a last size of 1."""
    return [np.ascontiguousarray(core.reshape(*core.shape[:2], -1)) for core in cell.ravel()]


def largest_rank(cores: list[np.ndarray]) -> float:
    return max(core.shape[2] for core in cores)


def array(inputs: Inputs) -> list[Job]:
    """teneva's tolerance is absolute, and for each bond. TensorLy must be told the ranks."""
    whole = np.ascontiguousarray(inputs["A"])
    each = 1e-3 * np.linalg.norm(whole) / np.sqrt(whole.ndim - 1)
    rank = int(inputs["rank"].item())
    return [
        lambda: largest_rank(teneva.svd(whole, each)),
        lambda: largest_rank(tensor_train(whole, rank).factors),
    ]


def rounding(inputs: Inputs) -> list[Job]:
    cores = cores_in(inputs["C"])
    return [lambda: largest_rank(teneva.truncate(cores, 1e-6))]


def entries(inputs: Inputs) -> list[Job]:
    """A thousand at a time, since teneva holds a slice for each."""
    cores = cores_in(inputs["C"])
    parts = np.array_split(inputs["subscripts"].astype(int) - 1, 100)
    return [lambda: sum(teneva.get_many(cores, part).sum() for part in parts)]


def dot(inputs: Inputs) -> list[Job]:
    first, second = cores_in(inputs["C"]), cores_in(inputs["B"])
    return [lambda: teneva.mul_scalar(first, second)]


def cross(inputs: Inputs) -> list[Job]:
    """It stops as soon as it is within 1e-8 on a thousand entries, as ours does."""
    subscripts = inputs["subscripts"].astype(int) - 1

    def function(rows: np.ndarray) -> np.ndarray:
        return 1 / (1 + (rows + 1).sum(axis=1) / 10)

    def job() -> float:
        start = teneva.rand([32] * subscripts.shape[1], 1, seed=0)
        known = subscripts[:1000]
        cores = teneva.cross(
            function, start, nswp=30, I_vld=known, y_vld=function(known), e_vld=1e-8
        )
        cores = teneva.truncate(cores, 1e-9)
        return teneva.accuracy_on_data(cores, subscripts, function(subscripts))

    return [job]


def measure(job: Job) -> tuple[float, float]:
    times: list[float] = []
    while sum(times) < 2:
        start = time.perf_counter()
        found = job()
        times.append(time.perf_counter() - start)
    return statistics.median(times), found


if __name__ == "__main__":
    jobs = {"array": array, "round": rounding, "entries": entries, "dot": dot, "cross": cross}
    figures = [measure(job) for job in jobs[sys.argv[1]](loadmat(sys.argv[2]))]
    figures += [(np.nan, np.nan)] * (2 - len(figures))
    seconds, found = np.array(figures).T
    savemat(sys.argv[3], {"seconds": seconds, "found": found})
