"""Runs a whole job with another library. Usage: rivals.py JOB IN.mat OUT.mat

Arrays have their samples last. OUT.mat gets `seconds` and the job's results.
"""

import multiprocessing
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import scipy.io
import scipy.signal
from PIL import Image
from pyriemann.estimation import Covariances, XdawnCovariances
from pyriemann.tangentspace import TangentSpace
from skimage.feature import hog
from skimage.restoration import inpaint_biharmonic
from sklearn.cross_decomposition import PLSRegression
from sklearn.decomposition import PCA
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV, GroupKFold, KFold, StratifiedKFold
from sklearn.pipeline import make_pipeline
from sklearn.svm import SVC
from sklearn.utils.extmath import randomized_svd
from tensorly import tucker_to_tensor
from tensorly.decomposition import tucker
from tensorly.regression.tucker_regression import TuckerRegressor

Arrays = dict[str, Any]


def samples_first(array: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(np.moveaxis(array, -1, 0), dtype=float)


def rows(array: np.ndarray) -> np.ndarray:
    return samples_first(array).reshape(array.shape[-1], -1)


def pca_svm(given: Arrays) -> Arrays:
    """3 widths x 3 costs x 3 gammas, on 5 folds and all cores."""
    train, labels, groups = rows(given["X"]), given["labels"].ravel(), given["groups"].ravel()
    widths = sorted({min(width, len(train) // 2) for width in (32, 64, 128)})
    gammas = np.array([0.25, 1, 3]) / (2 * train.var(axis=0).sum())
    grid = {"pca__n_components": widths, "svc__C": [1, 10, 100], "svc__gamma": gammas}
    if groups.size:
        folds = GroupKFold(min(5, len(set(groups))))
    else:
        folds = StratifiedKFold(min(5, np.unique(labels, return_counts=True)[1].max()))
    search = GridSearchCV(make_pipeline(PCA(random_state=0), SVC()), grid, cv=folds, n_jobs=-1)

    start = time.perf_counter()
    search.fit(train, labels, groups=groups if groups.size else None)
    seconds = time.perf_counter() - start
    return {"seconds": seconds, "predicted": search.predict(rows(given["Y"]))}


def tangent_space(given: Arrays) -> Arrays:
    band = scipy.signal.butter(4, [8, 30], "bandpass", fs=given["rate"].item(), output="sos")
    train, test = (scipy.signal.sosfiltfilt(band, samples_first(given[name])) for name in "XY")
    recipe = make_pipeline(Covariances("oas"), TangentSpace(), LogisticRegression())
    return {"predicted": recipe.fit(train, given["labels"].ravel()).predict(test)}


def xdawn(given: Arrays) -> Arrays:
    """Gives scores, in place of labels."""
    covariances = XdawnCovariances(nfilter=4, estimator="oas")
    recipe = make_pipeline(covariances, TangentSpace(), LogisticRegression())
    recipe.fit(samples_first(given["X"]), given["labels"].ravel())
    return {"predicted": recipe.decision_function(samples_first(given["Y"]))}


def pls(given: Arrays) -> Arrays:
    folds = KFold(5, shuffle=True, random_state=0)
    grid = {"n_components": range(1, 26)}
    search = GridSearchCV(
        PLSRegression(scale=False), grid, cv=folds, scoring="neg_mean_squared_error"
    )
    search.fit(rows(given["X"]), given["labels"])
    return {"predicted": search.predict(rows(given["Y"])).ravel()}


def new_minirocket() -> Any:
    # Importing aeon takes many seconds, which the other jobs are spared.
    from aeon.classification.convolution_based import MiniRocketClassifier

    return MiniRocketClassifier(random_state=0, n_jobs=-1)


def minirocket(given: Arrays) -> Arrays:
    classifier = new_minirocket().fit(samples_first(given["X"]), given["labels"].ravel())
    return {"predicted": classifier.predict(samples_first(given["Y"]))}


def time_minirocket() -> None:
    """For each file that a line names, prints the seconds to fit and to predict, and the rate."""
    while (name := input()) != "exit":
        given, classifier = scipy.io.loadmat(name), new_minirocket()
        train, test = samples_first(given["X"]), samples_first(given["Y"])
        start = time.perf_counter()
        classifier.fit(train, given["labels"].ravel())
        fitted = time.perf_counter()
        rate = 100 * np.mean(classifier.predict(test) == given["truth"].ravel())
        print("figures:", fitted - start, time.perf_counter() - fitted, rate, flush=True)


def hog_svm(given: Arrays) -> Arrays:
    """One fit, with no search and without its features' time. It is stopped after `limit`."""
    features = np.array([hog(image, 9, (4, 4), (2, 2)) for image in samples_first(given["X"])])
    machine = SVC(C=10, cache_size=4000)
    fitting = multiprocessing.Process(target=machine.fit, args=(features, given["labels"].ravel()))
    start = time.perf_counter()
    fitting.start()
    fitting.join(given["limit"].item())
    seconds, stopped = time.perf_counter() - start, fitting.is_alive()
    assert stopped or fitting.exitcode == 0
    fitting.kill()
    return {"seconds": seconds, "stopped": stopped}


def random_svd(given: Arrays) -> Arrays:
    matrix, times = given["X"], []
    for _ in range(3):
        start = time.perf_counter()
        left, _, _ = randomized_svd(matrix, int(given["rank"].item()), random_state=0)
        times.append(time.perf_counter() - start)
    error = np.linalg.norm(matrix - left @ (left.T @ matrix)) / np.linalg.norm(matrix)
    return {"seconds": np.median(times), "error": error}


def pillow(given: Arrays) -> Arrays:
    size, times = tuple(int(side) for side in given["size"].ravel()[::-1]), []
    for _ in range(3):
        start = time.perf_counter()
        images = (Image.open(file) for file in sorted(Path(given["folder"].item()).glob("*/*")))
        stack = np.stack([image.resize(size, Image.BICUBIC) if size else image for image in images])
        times.append(time.perf_counter() - start)
    return {"seconds": np.median(times), "mean": stack.mean()}


def masked_tucker(given: Arrays) -> Arrays:
    """Each row of `ranks` with more and more sweeps, until the gaps' error is down to `aim`. The
    truth tells it when to stop, and only the one run that is reported is timed. `unaided` is the
    time at the same ranks when it stops by its own rule."""
    truth, known = given["truth"], given["known"].astype(bool)
    mean = (truth * known).sum(-1, keepdims=True) / known.sum(-1, keepdims=True)
    start_values = np.where(known, truth, mean)
    runs = []
    for ranks in given["ranks"].astype(int).tolist():
        for sweeps in (3, 6, 12, 25, 50):
            start = time.perf_counter()
            found = tucker(start_values, ranks, n_iter_max=sweeps, tol=0, mask=known.astype(float))
            filled = tucker_to_tensor(found)
            seconds = time.perf_counter() - start
            error = np.linalg.norm((filled - truth)[~known]) / np.linalg.norm(
                (mean - truth)[~known]
            )
            runs.append((max(error, given["aim"].item()), seconds, error, ranks))
            if error <= given["aim"].item():
                break
    _, seconds, error, ranks = min(runs)

    start = time.perf_counter()
    tucker(start_values, ranks, mask=known.astype(float))
    return {"seconds": seconds, "error": error, "unaided": time.perf_counter() - start}


def biharmonic(given: Arrays) -> Arrays:
    """Each slice by itself, or all at once where they have the same gaps, which is faster."""
    holed = np.atleast_3d(given["X"])
    gaps, values = np.isnan(holed), np.ascontiguousarray(np.nan_to_num(holed))
    masks = np.ascontiguousarray(np.moveaxis(gaps, -1, 0))
    start = time.perf_counter()
    if (masks == masks[0]).all():
        filled = inpaint_biharmonic(values, masks[0], channel_axis=-1)
    else:
        filled = np.dstack(list(map(inpaint_biharmonic, samples_first(values), masks)))
    return {"seconds": time.perf_counter() - start, "filled": filled}


def best_masked_tucker(given: Arrays) -> Arrays:
    """The truth picks the best of four ranks."""
    known = ~np.isnan(given["X"])
    start_values = np.where(known, given["X"], np.nanmean(given["X"]))
    fillings = []
    for rank in (4, 8, 16, 32):
        ranks = [min(rank, size) for size in known.shape]
        found = tucker(start_values, ranks, n_iter_max=100, mask=known.astype(float))
        fillings.append(np.where(known, given["X"], tucker_to_tensor(found)))
    return {"filled": min(fillings, key=lambda filled: np.linalg.norm(filled - given["truth"]))}


def regressors(given: Arrays) -> Arrays:
    """Both are tuned inside the training part."""
    targets = given["targets"]
    folds = KFold(5, shuffle=True, random_state=0)
    pls = GridSearchCV(PLSRegression(scale=False), {"n_components": [5, 10, 20, 40]}, cv=folds)
    by_pls = pls.fit(rows(given["X"]), targets).predict(rows(given["Y"]))

    mean = given["X"].mean(axis=-1)
    train, test = ((samples_first(given[name]) - mean) / 255 for name in "XY")
    inner, held = next(folds.split(train))

    def by_tucker(setting: tuple[int, float], learn: np.ndarray, new: np.ndarray) -> np.ndarray:
        rank, ridge = setting
        columns = []
        for column in targets[learn].T:
            model = TuckerRegressor(
                [rank, rank, 3], reg_W=ridge, n_iter_max=20, random_state=0, verbose=0
            )
            columns.append(model.fit(train[learn], column - column.mean()).predict(new))
        return np.column_stack(columns) + targets[learn].mean(axis=0)

    settings = [(rank, ridge) for rank in (3, 6) for ridge in (0.1, 1, 10)]
    errors = [np.mean((by_tucker(s, inner, train[held]) - targets[held]) ** 2) for s in settings]
    best = settings[int(np.argmin(errors))]
    return {"pls": by_pls, "tucker": by_tucker(best, np.arange(len(train)), test)}


if __name__ == "__main__" and sys.argv[1] == "time_minirocket":
    time_minirocket()
elif __name__ == "__main__":
    jobs = (pca_svm, tangent_space, hog_svm, random_svd, pillow, masked_tucker, regressors)
    jobs += (xdawn, pls, minirocket, biharmonic, best_masked_tucker)
    job = {each.__name__: each for each in jobs}[sys.argv[1]]
    scipy.io.savemat(sys.argv[3], job(scipy.io.loadmat(sys.argv[2])), oned_as="column")
