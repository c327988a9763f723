"""Checks that the code keeps to the layout that doc/architecture.md describes, and to the
functions that Octave and MATLAB share."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

LAYERS = ["system", "kernels", "linalg", "data", "engine", "trains", "methods", "lifts"]
LAYERS += ["ridge", "network", "folds", "gaps", "codec", "compress", "gateway"]
# The namespaces of inst/+mpstensor, from the bottom up. Each calls only those before it.
NAMESPACES = ["internal", "algebra", "data", "files", "tasks", "formats", "predictors", "methods"]
NAMESPACES += ["network", "lifts", "pipeline", "gaps", "findings", "search", "report"]
MOST_FILES_IN_A_FOLDER = 25
MOST_FILES_THAT_NAME_A_PLUGIN = 3
# These start and serve a child Octave. In MATLAB, dicom_child returns before it needs one.
FILES_FOR_OCTAVE_ALONE = {"dicom_child.m", "dicom_serve.m"}


def upward_includes() -> Iterator[str]:
    for file in Path("src/core").glob("*/*.[ch]"):
        allowed = LAYERS[: LAYERS.index(file.parent.name) + 1]
        for header in re.findall(r'#include [<"](.+?)[>"]', file.read_text()):
            folder = header.split("/")[0]
            if header == "mex.h" or folder == ".." or (folder in LAYERS and folder not in allowed):
                yield f"{file} includes {header}, which lies above it"


def code_of(file: Path) -> str:
    return re.sub(r"(?m)^\s*%.*", "", file.read_text())


def bare_code_of(file: Path) -> str:
    """Without comments and quoted text."""
    code = re.sub(r"(?<![\w)\]}.'])'(?:[^'\n]|'')*'", "", code_of(file))
    return re.sub(r"%.*", "", code)


def calls_of(file: Path) -> set[str]:
    """The namespaces and public functions that a file calls, even through mpstensor.<helper>."""
    code = bare_code_of(file)
    public = {each.stem for each in Path("inst").glob("*.m") if code_of(each).strip()}
    found = set(re.findall(r"mpstensor\.(\w+)\.", code))
    found |= public & set(re.findall(r"(?<![\w.])\w+", code))
    for name in set(re.findall(r"mpstensor\.(\w+)(?![\w.])", code)) - {file.stem}:
        found |= calls_of(Path("inst/+mpstensor", name + ".m"))
    return found


def upward_calls() -> Iterator[str]:
    """The MEX functions lie below every namespace, and the other public functions above."""
    for file in Path("inst/+mpstensor").glob("+*/*.m"):
        own = file.parent.name[1:]
        if own not in NAMESPACES:
            yield f"{file} is in no known namespace"
            continue
        for name in calls_of(file) - set(NAMESPACES[: NAMESPACES.index(own) + 1]):
            yield f"{file} calls {name}, which lies above it"


def crowded_folders() -> Iterator[str]:
    for folder in {file.parent for file in Path("src").rglob("*.[ch]")}:
        count = len(list(folder.glob("*.[ch]")))
        if count > MOST_FILES_IN_A_FOLDER:
            yield f"{folder} has {count} C files"


def scattered_plugins() -> Iterator[str]:
    """A plug-in is named where its name stands in quotes, in code and not in a comment."""
    files = [file for file in Path("inst").rglob("*.m") if "paper" not in file.parts]
    # The 'mps' of tensor_complete is a way of filling, and no plug-in.
    files = [file for file in files if file.name != "tensor_complete.m"]
    files += Path("src").rglob("*.[ch]")
    code = {file: code_of(file) for file in files}
    for kind in ["methods", "predictors"]:
        for plugin in Path("inst/+mpstensor", "+" + kind).glob("*.m"):
            quoted = re.compile(f"""['"]{plugin.stem}['"]""")
            naming = [str(file) for file in files if file == plugin or quoted.search(code[file])]
            if len(naming) > MOST_FILES_THAT_NAME_A_PLUGIN:
                yield f"{plugin.stem} is named in {', '.join(naming)}"


def captured_calls() -> Iterator[str]:
    """Octave sends a call of mpstensor.any.f to the file's own subfunction f, if it has one."""
    for file in Path("inst").rglob("*.m"):
        code = code_of(file)
        for name in re.findall(r"(?m)^function (?:.*?= )?(\w+)", code)[1:]:
            if re.search(rf"mpstensor(\.\w+)*\.{name}\b", code):
                yield f"{file} has a subfunction {name}, and calls a packaged one of that name"


def variables_of(function: str) -> set[str]:
    """The names that a function takes, assigns or declares, or that its anonymous ones take."""
    places = [r"\Afunction .*", r"@\(.*?\)", r"\[[^\[\]=]*\] *=(?!=)"]
    places += [r"(?m)^ *(?:persistent|global|catch) .*", r"(?m)^ *for \w+"]
    places += [r"(?m)^ *\w+(?=(?:[.({].*)? = )"]
    text = " ".join(found for place in places for found in re.findall(place, function))
    return set(re.findall(r"(?<![\w.])\w+", text))


def unguarded_lines(function: str) -> Iterator[str]:
    """The lines that MATLAB may reach. It skips the block of `if is_octave() ...`, what follows
    `is_octave() &&` or `~is_octave() ||`, and all after a block of `if ~is_octave()` that leaves or
    has an `else`."""
    octave_indent = matlab_indent = None
    leaves = False
    for line in filter(str.strip, function.splitlines()):
        indent = len(line) - len(line.lstrip())
        if octave_indent is not None and indent > octave_indent:
            continue
        octave_indent = None
        if indent == matlab_indent:
            matlab_indent = None
            if line.strip() == "else":
                octave_indent = indent
            elif leaves:
                octave_indent = indent - 1
        leaves = bool(re.match(r" *(return|error)\b", line))

        if re.match(r" *(else)?if .*(?<!~)mpstensor\.is_octave", line) and "||" not in line:
            octave_indent = indent
        elif re.match(r" *if .*~mpstensor\.is_octave", line) and "&&" not in line:
            matlab_indent = indent
        yield re.sub(
            r"((?<!~)mpstensor\.is_octave\(\) &&|~mpstensor\.is_octave\(\) \|\|).*", "", line
        )


def octave_only_calls() -> Iterator[str]:
    listed = Path(__file__).with_name("octave_only.txt").read_text()
    octave_only = set(re.sub(r"#.*", "", listed).split())
    for file in Path("inst").rglob("*.m"):
        if file.name in FILES_FOR_OCTAVE_ALONE:
            continue
        code = re.sub(r"\.\.\..*\n *", "", bare_code_of(file))
        functions = re.split(r"(?m)^(?=function )", code)[1:]
        own = {re.findall(r"^function (?:.*?= )?(\w+)", text)[0]: text for text in functions}

        # The list grows by each subfunction that MATLAB may reach from those before it.
        uncalled = [name for name in list(own)[1:] if len(re.findall(rf"\b{name}\b", code)) == 1]
        reached = list(own)[:1] + uncalled
        for function in (own[name] for name in reached):
            names = set(re.findall(r"(?<![\w.])\w+", "\n".join(unguarded_lines(function))))
            reached += sorted(names & set(own) - set(reached))
            for name in sorted(names & octave_only - set(own) - variables_of(function)):
                yield f"{file} calls {name}, which MATLAB lacks; see mpstensor.is_octave"


if __name__ == "__main__":
    faults = [*upward_includes(), *crowded_folders(), *scattered_plugins(), *captured_calls()]
    faults += [*upward_calls(), *octave_only_calls()]
    sys.exit("\n".join(faults) or None)
