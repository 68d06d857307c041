"""Two steps for nbdev-docs, named in pyproject.toml."""

import re
from typing import Any


def fold_source(cell: Any) -> None:
    """Fold an exported cell under the names that it defines, unless it asks to be shown. Drop bare imports."""
    given = cell.directives_
    if not cell.get("source") or not given.keys() & {"export", "exporti", "exports", "default_exp"}:
        return
    names = re.findall(r"^(?:def|class) (\w+)", cell.source, re.MULTILINE)
    names = names or re.findall(r"^(\w+)[\w, ]*(?::.*)? = ", cell.source, re.MULTILINE)
    if not names:
        del cell["source"]
        return
    fold = "" if "code-fold" in given else f"#| code-fold: {'show' if 'exports' in given else 'true'}\n"
    shown = ", ".join([name for name in names if name[0] != "_"] or names)
    cell.source = f'{fold}#| code-summary: "Source: {shown}"\n{cell.source}'


def static_html(cell: Any) -> None:
    """Pass HTML outputs on as Markdown. Otherwise Quarto takes them for widgets, and fetches scripts for them."""
    for output in cell.get("outputs", []):
        if html := output.get("data", {}).get("text/html"):
            output["data"] = {"text/markdown": ["```{=html}\n", *html, "\n```"]}
