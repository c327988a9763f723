"""The same network in PyTorch, in float32.

Usage: network_rival.py probe IN.mat OUT.mat, or network_rival.py time_forward FOLDER
"""

import sys
import time
from typing import Any

import numpy as np
import scipy.io
import torch
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import GridSearchCV, GroupKFold, StratifiedKFold
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from transformers import Dinov2Model
from transformers.utils.logging import disable_progress_bar

COLOUR_MEAN = torch.tensor([0.485, 0.456, 0.406]).reshape(3, 1, 1)
COLOUR_DEVIATION = torch.tensor([0.229, 0.224, 0.225]).reshape(3, 1, 1)


def features_of(model: Dinov2Model, pictures: np.ndarray, black: float, white: float) -> np.ndarray:
    """The class token and the mean of the others, for pictures with their samples last."""
    pictures = pictures.reshape(*pictures.shape[:2], -1, pictures.shape[-1]).transpose(3, 2, 0, 1)
    found = []
    for first in range(0, len(pictures), 4):
        batch = (torch.tensor(pictures[first : first + 4], dtype=torch.float32) - black) / (
            white - black
        )
        batch = torch.nn.functional.interpolate(batch, (224, 224), mode="bicubic", antialias=True)
        tokens = model((batch - COLOUR_MEAN) / COLOUR_DEVIATION).last_hidden_state
        found.append(torch.cat([tokens[:, 0], tokens[:, 1:].mean(1)], 1))
    return torch.cat(found).numpy()


def probe(given: dict[str, Any]) -> dict[str, Any]:
    """Logistic regression, whose cost and scaling are tuned on five folds."""
    model = Dinov2Model.from_pretrained(given["folder"].item())
    train, test = (features_of(model, given[name], *given["range"].ravel()) for name in "XY")
    labels, groups = given["labels"].ravel(), given["groups"].ravel()
    recipe = make_pipeline(StandardScaler(), LogisticRegression(max_iter=2000))
    grid = {
        "standardscaler__with_std": [False, True],
        "logisticregression__C": np.logspace(-3, 3, 7),
    }
    folds = GroupKFold(5) if groups.size else StratifiedKFold(5, shuffle=True, random_state=0)
    search = GridSearchCV(recipe, grid, cv=folds, n_jobs=-1)
    search.fit(train, labels, groups=groups if groups.size else None)
    return {"predicted": search.predict(test)}


def time_forward(folder: str) -> None:
    """For each count that a line gives, prints a picture's seconds at the best size of batch."""
    model = Dinov2Model.from_pretrained(folder)
    while (count := input()) != "exit":
        pictures, times = torch.randn(int(count), 3, 224, 224), []
        for size in (1, 4, 16):
            start = time.perf_counter()
            for batch in pictures.split(size):
                model(batch)
            times.append(time.perf_counter() - start)
        print("figures:", min(times) / len(pictures), flush=True)


if __name__ == "__main__":
    disable_progress_bar()
    with torch.inference_mode():
        if sys.argv[1] == "time_forward":
            time_forward(sys.argv[2])
        else:
            scipy.io.savemat(sys.argv[3], probe(scipy.io.loadmat(sys.argv[2])), oned_as="column")
