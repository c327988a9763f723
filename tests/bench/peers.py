"""Times one job of TensorLy or pyttb, and prints the seconds and the norm of its cores.

Usage: peers.py kernel | peers.py JOB FILE SIZES RANKS [RIGHT_MODES]
FILE holds doubles in column-major order, with the samples last. Lists have commas between.
"""

import statistics
import sys
import time
from collections.abc import Callable

import numpy as np
import pyttb
import tensorly
from tensorly.decomposition import partial_tucker, tensor_train
from threadpoolctl import threadpool_info

SWEEPS = 10
MODES = [0, 1, 2]
Work = Callable[[], np.ndarray]


def tensorly_mps(samples: np.ndarray, ranks: list[int], right: list[int]) -> Work:
    """tensor_train sweeps one way only, so Algorithm I is a call for each side."""
    ready = np.ascontiguousarray(samples.transpose(0, right[1] - 1, right[0] - 1, 3))

    def work() -> np.ndarray:
        rest = tensor_train(ready.reshape(len(ready), -1), [1, ranks[0], 1])[-1]
        rest = np.moveaxis(rest.reshape(ranks[0], *ready.shape[1:]), 0, 2)
        return tensor_train(rest.reshape(*rest.shape[:2], -1), [1, ranks[2], ranks[1], 1])[-1]

    return work


def tensorly_hooi(samples: np.ndarray, ranks: list[int]) -> Work:
    ready = np.ascontiguousarray(samples)
    return lambda: partial_tucker(ready, ranks, MODES, n_iter_max=SWEEPS, tol=0)[0][0]


def pyttb_hooi(samples: np.ndarray, ranks: list[int]) -> Work:
    """hosvd and tucker_als cannot leave the sample mode alone. A rank of the core's size there
    loses nothing, and gives the same fit."""
    data = pyttb.tensor(samples)
    all_ranks = [*ranks, int(np.prod(ranks))]

    def work() -> np.ndarray:
        start = pyttb.hosvd(data, 0, verbosity=0, ranks=all_ranks).factor_matrices
        options = {"stoptol": 0, "maxiters": SWEEPS, "init": start, "printitn": 0}
        return pyttb.tucker_als(data, np.array(all_ranks), **options)[0].core.data

    return work


def pyttb_steps(samples: np.ndarray, ranks: list[int]) -> Work:
    """The steps of tucker_als, without those on the sample mode."""
    data = pyttb.tensor(samples)

    def work() -> np.ndarray:
        factors = [np.empty(0)] + [data.nvecs(n, ranks[n]) for n in MODES[1:]]
        for n in MODES * SWEEPS:
            others = [m for m in MODES if m != n]
            projected = data.ttm([factors[m] for m in others], others, transpose=True)
            factors[n] = projected.nvecs(n, ranks[n])
        return projected.ttm(factors[-1], MODES[-1], transpose=True).data

    return work


def main(job: str, file: str = "", *lists: str) -> None:
    if job == "kernel":
        kernels = {f"{b['internal_api']} {b.get('architecture')}" for b in threadpool_info()}
        print(f"TensorLy {tensorly.__version__}, pyttb {pyttb.__version__}:", *sorted(kernels))
        return
    sizes, *settings = ([int(number) for number in each.split(",")] for each in lists)
    jobs = {f.__name__: f for f in (tensorly_mps, tensorly_hooi, pyttb_hooi, pyttb_steps)}
    work = jobs[job](np.fromfile(file).reshape(sizes, order="F"), *settings)
    seconds: list[float] = []
    while len(seconds) < 3 and sum(seconds) < 5:
        start = time.perf_counter()
        cores = work()
        seconds.append(time.perf_counter() - start)
    print(statistics.median(seconds), np.linalg.norm(cores))


if __name__ == "__main__":
    main(*sys.argv[1:])
