"""What the Makefile needs beyond nbdev and Quarto. Each script runs from the root as `python -m tools.NAME`."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NBS = ROOT / "nbs"


def notebooks(path: Path) -> list[Path]:
    """The notebooks at or under `path`. As in nbdev, a name that starts with `_` or `.` is passed over."""
    if path.is_file():
        return [path] if path.suffix == ".ipynb" else []
    files = sorted(path.rglob("*.ipynb"))
    return [file for file in files if not any(part[0] in "_." for part in file.relative_to(path).parts)]
