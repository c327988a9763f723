"""Writes the sources of the HTML manual into a folder: the README and the pages of doc/, and a page
for each function from its help and its demo. run_demos.m has put the demos' results there already.

Usage: pages.py FOLDER"""

import re
import shutil
import sys
import textwrap
from pathlib import Path

PROJECT = Path(__file__).parents[2]
INST = PROJECT / "inst"


def topics() -> dict[str, list[str]]:
    """The functions under each heading of INDEX, and the helpers that have a help text."""
    index = (PROJECT / "INDEX").read_text()
    found = {title: names.split() for title, names in re.findall(r"(.+)\n((?: .+\n)+)", index)}
    helpers = sorted(file for file in (INST / "+mpstensor").glob("*.m") if file.stem != "Contents")
    found["Helpers"] = [f"mpstensor.{file.stem}" for file in helpers]
    return found


def source_of(name: str) -> Path:
    if name.startswith("mpstensor."):
        return INST / "+mpstensor" / (name.split(".")[1] + ".m")
    places = [INST / f"@{name}", INST, INST / "paper"]
    return next(place / f"{name}.m" for place in places if (place / f"{name}.m").exists())


def help_of(file: Path) -> list[str]:
    """The paragraphs of a file's first comment."""
    comment = re.findall(r"(?m)(?:^ *%.*\n)+", file.read_text())[0]
    return re.sub(r"(?m)^ *% ?", "", comment).strip().split("\n\n")


def split_title(paragraphs: list[str]) -> tuple[str, list[str]]:
    """The help's first line without the function's name, and the rest."""
    return paragraphs[0].split(maxsplit=1)[1], paragraphs[1:]


# From plain help to Markdown


def code(text: str, language: str) -> str:
    return f"```{language}\n{textwrap.dedent(text).rstrip()}\n```"


def prose(text: str) -> str:
    """Text on one line, in which only `code` is markup."""
    parts = " ".join(text.split()).split("`")
    parts[::2] = [re.sub(r"([\\*_<>\[\]|$&#])", r"\\\1", part) for part in parts[::2]]
    return "`".join(parts)


def indented_block(block: str) -> str:
    """A table if the block is a list of terms with their meanings, and else text as it is."""
    entries = re.split(r"\n(?=\S)", textwrap.dedent(block).strip())
    rows = [re.match(r"(?s)((?:'\w+',\s+)*'\w+'|.+?(?=\s\s))\s+(.*)", each) for each in entries]
    rows = [
        row or re.match(r"(\w+) ([A-Z].*)", entry) for row, entry in zip(rows, entries, strict=True)
    ]
    if not all(rows):
        return code(block, "text")
    lines = [f"| `{' '.join(row[1].split())}` | {prose(row[2])} |" for row in rows]
    return "\n".join(["| | |", "|---|---|", *lines])


def help_as_markdown(paragraphs: list[str], names: list[str]) -> str:
    blocks = []
    for number, paragraph in enumerate(paragraphs):
        if paragraph.startswith("See also"):
            others = re.findall(r"[\w.]*\w", paragraph.removeprefix("See also"))
            blocks.append(
                "See also " + ", ".join(f"[`{name}`]({name}.md)" for name in others) + "."
            )
            continue
        is_code = number == 0 or paragraph.startswith(("Example", " "))
        for part in filter(str.strip, re.split(r"(?m)((?:^ .*\n?)+)", paragraph)):
            if not part.startswith(" "):
                blocks.append(with_links(prose(part), names, ""))
            elif is_code:
                blocks.append(code(part, "octave"))
            else:
                blocks.append(with_links(indented_block(part), names, ""))
    return "\n\n".join(blocks)


def with_links(text: str, names: list[str], folder: str) -> str:
    """Each `name` of a function, outside blocks of code and links, leads to its page."""

    def link(found: re.Match[str]) -> str:
        name = (found[1] or found[2] or "").replace("\\", "")
        return f"[`{name}`]({folder}{name}.md)" if name in names else found[0]

    return re.sub(r"(?s)```.*?```|\[[^]\n]*\]\(|`([\w.]+)`|`[^`]*`|(\w+(?:\\_\w+)+)", link, text)


# The pages


def function_page(name: str, names: list[str], folder: Path) -> str:
    summary, paragraphs = split_title(help_of(source_of(name)))
    parts = [f"# {name}", prose(summary), help_as_markdown(paragraphs, names)]

    demo = folder / f"{name}.m"
    if demo.exists():
        parts += ["## Demo", code(demo.read_text(), "octave")]
        printed = demo.with_suffix(".txt").read_text()
        if printed.strip():
            parts.append(code(printed.strip("\n"), "text"))
        parts += [
            f"![A figure of the demo]({file.name})" for file in sorted(folder.glob(f"{name}-*"))
        ]

    # Of a class's methods, those with one line of help are operators, which need no section.
    for file in sorted((INST / f"@{name}").glob("*.m")):
        paragraphs = help_of(file)
        if file.stem != name and len(paragraphs) > 1:
            summary, paragraphs = split_title(paragraphs)
            paragraphs = [each for each in paragraphs if not each.startswith("See also")]
            parts += [f"## {file.stem}", prose(summary), help_as_markdown(paragraphs, names)]
    return "\n\n".join(parts) + "\n"


def contents(pages: list[str]) -> str:
    """Puts these pages into the side bar, below the page that holds this."""
    return "\n```{toctree}\n:hidden:\n\n" + "\n".join(pages) + "\n```\n"


def write_functions(folder: Path, names: list[str]) -> None:
    index = ["# Functions"]
    for title, own in topics().items():
        index += ["", f"## {title}", "", "| | |", "|---|---|"]
        for name in own:
            summary, _ = split_title(help_of(source_of(name)))
            index.append(f"| [`{name}`]({name}.md) | {prose(summary)} |")
            (folder / f"{name}.md").write_text(function_page(name, names, folder))
    (folder / "index.md").write_text("\n".join(index) + contents(sorted(names)))


def write_manual(folder: Path) -> None:
    names = [name for own in topics().values() for name in own]
    write_functions(folder / "functions", names)

    shutil.copytree(PROJECT / "doc/figures", folder / "doc/figures")
    for page in (PROJECT / "doc").glob("*.md"):
        linked = with_links(page.read_text(), names, "../functions/")
        (folder / "doc" / page.name).write_text(linked)

    # The README is the front page, and its table of the manual gives the order of the others.
    readme = (PROJECT / "README.md").read_text()
    pages = re.findall(r"(?m)^\| \[.*?\]\((doc/[\w-]+)\.md\)", readme)
    pages.append("functions/index")
    (folder / "index.md").write_text(with_links(readme, names, "functions/") + contents(pages))
    for name in ["CITATION", "inst/data/LICENSE"]:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(PROJECT / name, folder / name)


if __name__ == "__main__":
    write_manual(Path(sys.argv[1]))
