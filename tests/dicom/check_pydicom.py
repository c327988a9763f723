"""Holds load_tensors to the DICOM files in pydicom's wheel, and to damaged copies of them.

Each must be read as pydicom reads it, or be refused by name.
Usage: check_pydicom.py OCTAVE PACKAGE_FOLDER [DAMAGED_COPIES_OF_EACH]
"""

import logging
import random
import subprocess
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path

import numpy as np
import pydicom
from pydicom.pixels import apply_modality_lut

# Refusing everything must not pass.
LEAST_READ = 60


def shipped_files() -> dict[str, bytes]:
    """The folder is listed, since pydicom's own functions would download more."""
    root = Path(pydicom.__file__).parent / "data"
    files = [*root.glob("test_files/**/*"), *root.glob("charset_files/*")]
    contents = {"_".join(f.relative_to(root).parts): f.read_bytes() for f in files if f.is_file()}
    return {
        name.removesuffix(".dcm"): data
        for name, data in sorted(contents.items())
        if name.endswith(".dcm") or data[128:132] == b"DICM"
    }


def damaged(data: bytes, copy: int, chance: random.Random) -> bytes:
    """Cut or with one bit flipped; anywhere, or among the tags."""
    at = chance.randrange(len(data) if copy % 4 < 2 else min(len(data), 1500))
    if copy % 2 == 0:
        return data[:at]
    return data[:at] + bytes([data[at] ^ 1 << chance.randrange(8)]) + data[at + 1 :]


def reference(file: Path) -> np.ndarray | None:
    """Rows x columns x frames, in the scanner's unit; None if pydicom cannot read it."""
    warnings.simplefilter("ignore")
    logging.disable()
    try:
        tags = pydicom.dcmread(file, force=True)
        values = apply_modality_lut(tags.pixel_array, tags).astype(float)
        values *= float(tags.get("DoseGridScaling") or 1)
        return np.moveaxis(values.reshape(-1, tags.Rows, tags.Columns), 0, 2)
    except Exception:  # noqa: BLE001
        return None


def is_near(ours: np.ndarray, theirs: np.ndarray | None, is_lossy: bool) -> bool:
    """Two decoders of lossy JPEG may round differently."""
    if theirs is None or ours.shape != theirs.shape:
        return False
    return np.allclose(ours, theirs, rtol=1e-12, atol=float(is_lossy))


def verdict(file: Path, whole: Path) -> str:
    error = Path(f"{file}.error")
    if error.exists():
        text = error.read_text(errors="replace")
        is_clear = text.startswith(("mpstensor:badFile", "mpstensor:tooLarge"))
        return "refused" if is_clear and file.name in text else "wrong"

    numbers = np.fromfile(f"{file}.numbers")
    ours = numbers[3:].reshape(numbers[:3].astype(int), order="F")
    is_lossy = b"1.2.840.10008.1.2.4.51" in whole.read_bytes()[:400]
    theirs = reference(file)
    if is_near(ours, theirs, is_lossy) or is_near(ours, reference(whole), is_lossy):
        return "read"
    return "wrong" if theirs is not None else "read where pydicom fails"


def judge(title: str, folder: Path, wholes: dict[Path, Path]) -> dict[Path, str]:
    octave, package = sys.argv[1], Path(sys.argv[2]).resolve()
    command = [octave, "--norc", "--no-history", "--quiet", "--path", package]
    command += ["--path", Path(__file__).parent.resolve(), "--eval", "load_each(pwd())"]
    subprocess.run(command, cwd=folder, check=True)

    verdicts = {file: verdict(file, whole) for file, whole in wholes.items()}
    counts = Counter({"read": 0, "refused": 0, "wrong": 0})
    counts.update(verdicts.values())
    print(f"{title}: " + ", ".join(f"{count} {name}" for name, count in counts.items()))
    for file, found in verdicts.items():
        if found not in ("read", "refused"):
            print(f"  {found}: {file.name}")
    return verdicts


def main(work: Path, copies: int) -> bool:
    wholes = {}
    (work / "whole").mkdir()
    for name, data in shipped_files().items():
        file = work / "whole" / f"{name}.dcm"
        file.write_bytes(data)
        wholes[file] = file

    # pylibjpeg refuses this file for a fault in its stream, which the other has mended.
    lossy, mended = (work / "whole" / f"test_files_{n}.dcm" for n in ["JPEG-lossy", "JPGExtended"])
    wholes[lossy] = mended
    first = judge("pydicom's files", work / "whole", wholes)
    read = [file for file in wholes if first[file] == "read"]

    broken = {}
    chance = random.Random(1)
    (work / "damaged").mkdir()
    for whole in read:
        for copy in range(copies):
            file = work / "damaged" / f"{whole.stem}_{copy}.dcm"
            file.write_bytes(damaged(whole.read_bytes(), copy, chance))
            broken[file] = whole
    second = judge("damaged copies", work / "damaged", broken)
    return len(read) >= LEAST_READ and "wrong" not in [*first.values(), *second.values()]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(not main(Path(scratch), int(sys.argv[3]) if len(sys.argv) > 3 else 4))
