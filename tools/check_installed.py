"""Run by `make check-package` in a fresh environment: the package must be whole, and light to import."""

import json
import subprocess
import sys
from importlib.resources import files
from importlib.util import find_spec
from pathlib import Path

import volterra_nb as vn

assert "site-packages" in vn.__file__, f"imported from {vn.__file__}"
assert not {"matplotlib", "statsmodels"} & set(sys.modules), "import volterra_nb loads a heavy library"
assert not any(map(find_spec, ("nbdev", "fastcore", "pytest", "tools"))), "a development tool is installed"
assert (files("volterra_nb") / "py.typed").is_file(), "py.typed is missing"
assert all(getattr(vn, name) for name in vn.__all__)
assert all(len(vn.load_dataset(csv.stem)) for csv in Path("volterra_nb/data/csv").glob("*.csv"))
command = ["volterra", "compare", "deaths", "--format", "json"]
result = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
assert len(result["accuracy"]) > 1 and result["tests"] and result["verdict"], result
print(f"Installed, and compared {len(result['accuracy'])} models.")
