"""Run notebooks as tests, each in a process of its own. A cell that raises or leaks a warning fails it.

Starting a kernel and importing pandas, scikit-learn and statsmodels would cost more than most notebooks'
own work. So on Linux they and the package are imported once, and each notebook runs in a fork of that process.
"""

import argparse
import atexit
import faulthandler
import gc
import os
import re
import sys
import tempfile
import time
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from tools import NBS, ROOT, notebooks

PRELOAD = """IPython.core.interactiveshell nbdev.test pytest pandas scipy.stats scipy.signal matplotlib.pyplot
sklearn.model_selection sklearn.kernel_ridge statsmodels.tsa.api numba volterra_nb.storage.archive
volterra_nb.evaluation.comparison volterra_nb.interface.plots volterra_nb.files.reader""".split()  # noqa: SIM905
MANUAL = [NBS / "tutorials", NBS / "guide"]  # these export nothing, and run with the slow cells
LONG = [NBS / "benchmarks", *MANUAL]  # left out by default
SECONDS_ALLOWED = 600
EXIT_STATUS: list[int] = []  # empty, but in a fork that has run its notebook
WARNING = re.compile(r":\d+: \w*Warning: ")


def is_slow(path: Path) -> bool:
    """Whether `make test` leaves out this page of the manual, or some cells of this notebook."""
    return path.parent in MANUAL or '"#| slow\\n"' in path.read_text(encoding="utf-8")


def run_notebook(path: Path) -> bool:
    """Run the cells that nbdev would test, in this process. Tracebacks go to standard error."""
    from IPython.core.interactiveshell import InteractiveShell
    from nbdev.test import nb_test_cells
    from traitlets.config import Config

    faulthandler.dump_traceback_later(SECONDS_ALLOWED, exit=True)
    cells = nb_test_cells(path, [] if os.environ.get("SLOW") else ["slow"])
    os.chdir(path.parent)
    shell = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}), colors="nocolor")
    shell.enable_gui = lambda gui=None: None  # lets %matplotlib pass
    shell._showtraceback = lambda kind, error, lines: print(*lines, sep="\n", file=sys.stderr)
    for cell in cells:
        if not shell.run_cell(cell.source, store_history=True).success:
            print(f"in cell {cell.idx_ + 1} (id {cell.get('id')})", file=sys.stderr)
            return False
        if pyplot := sys.modules.get("matplotlib.pyplot"):
            pyplot.close("all")  # as Jupyter does after each cell
    return True


def start(path: Path, log: int, fork: bool) -> int:
    """Start a notebook with its standard error in `log`, and return the process id."""
    sys.stdout.flush()
    if pid := os.fork():
        return pid
    nowhere = os.open(os.devnull, os.O_RDWR)
    for source, target in ((nowhere, 0), (nowhere, 1), (log, 2)):
        os.dup2(source, target)
    if not fork:
        os.execv(sys.executable, [sys.executable, "-m", "tools.run_tests", "--here", str(path)])
    # A normal exit, so that joblib and Dask stop their workers.
    EXIT_STATUS.append(0 if run_notebook(path) else 1)
    sys.exit(EXIT_STATUS[0])


def leave_at_once() -> None:
    """End a notebook's fork without taking its modules apart, which takes longer than many notebooks do."""
    if EXIT_STATUS:
        sys.stderr.flush()
        os._exit(EXIT_STATUS[0])


def run_all(paths: list[Path], jobs: int) -> list[Path]:
    """Run the notebooks, `jobs` at a time, and return those that failed."""
    fork = sys.platform == "linux"  # macOS's system libraries do not survive a fork
    atexit.register(leave_at_once)  # the first to be registered runs last
    for name in PRELOAD if fork and len(paths) > 1 else []:
        with suppress(Exception):  # the notebooks that need it will fail, and say why
            import_module(name)
    gc.freeze()
    # The interface's tests are the slowest and start first, so that no core idles while the last of them runs.
    waiting = sorted(paths[::-1], key=lambda path: path.parent.name == "interface")
    running, failed = {}, []
    while waiting or running:
        while waiting and len(running) < jobs:
            path, log = waiting.pop(), tempfile.TemporaryFile()  # noqa: SIM115
            running[start(path, log.fileno(), fork)] = path, log, time.monotonic()
        pid, status = os.wait()
        path, log, began = running.pop(pid)
        with log:
            log.seek(0)
            errors = log.read().decode(errors="replace")
        verdict = "FAILED" if status else "WARNED" if WARNING.search(errors) else "ok"
        print(f"{verdict:6} {time.monotonic() - began:5.1f} s  {os.path.relpath(path, ROOT)}", flush=True)
        if verdict != "ok":
            failed.append(path)
            print(errors or f"The process ended with status {os.waitstatus_to_exitcode(status)}.")
    return failed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", help="notebooks or folders; by default all but the long ones")
    parser.add_argument("--skip", action="append", default=[], help="a notebook or folder to leave out")
    parser.add_argument("--jobs", type=int, default=2, help="notebooks to run at a time")
    parser.add_argument(
        "--here", action="store_true", help="run one notebook in this process, for a debugger"
    )
    parser.add_argument("--slow", action="store_true", help="run only what is left out by default")
    options = parser.parse_args()
    if options.slow or (options.paths and not options.here):
        os.environ["SLOW"] = "1"  # each notebook's process then runs the cells marked as slow too
    os.environ["MPLBACKEND"] = "Agg"
    os.environ["PATH"] = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
    skipped = [Path(path).resolve() for path in options.skip] + (
        [] if options.paths or options.slow else LONG
    )
    found = {name: notebooks(Path(name).resolve()) for name in options.paths or [NBS]}
    if absent := [name for name in found if not found[name]]:
        sys.exit(f"There is no notebook at {absent[0]}.")
    paths = [path for group in found.values() for path in group if not any(map(path.is_relative_to, skipped))]
    paths = [path for path in paths if is_slow(path) or not options.slow]
    if options.here:
        sys.exit(0 if run_notebook(paths[0]) else 1)
    failed = run_all(paths, max(options.jobs, 1))
    for path in failed:
        print(f"Failed: {os.path.relpath(path, ROOT)}")
    print(f"{len(paths) - len(failed)} passed, {len(failed)} failed")
    sys.exit(1 if failed or not paths else 0)


if __name__ == "__main__":
    main()
