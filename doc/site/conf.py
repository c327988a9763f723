"""Sphinx's settings for `make doc`."""

import re
from pathlib import Path

from docutils import nodes
from latex2mathml.converter import convert
from sphinx.application import Sphinx
from sphinx.writers.html5 import HTML5Translator

project = "mpstensor"
description = (Path(__file__).parents[2] / "DESCRIPTION").read_text()
release = re.findall(r"(?m)^Version: (.*)", description)[0]

extensions = ["myst_parser"]
myst_enable_extensions = ["dollarmath"]
myst_heading_anchors = 3
highlight_language = "none"
smartquotes = False

html_theme = "furo"
html_title = f"{project} {release}"
html_show_copyright = False
html_copy_source = False
html_math_renderer = "mathml"


def write_equation(page: HTML5Translator, equation: nodes.Element) -> None:
    """As MathML, which browsers draw with no script, so the manual needs no network."""
    if isinstance(equation, nodes.math_block):
        page.body.append(f"<p>{convert(equation.astext(), display='block')}</p>")
    else:
        page.body.append(convert(equation.astext()))
    raise nodes.SkipNode


def setup(app: Sphinx) -> None:
    app.add_html_math_renderer("mathml", (write_equation, None), (write_equation, None))
