"""Closed-loop Volterra forecasting. Start with `AutoVolterra` and `compare`.

The public names are listed in __init__.pyi. Each is imported on first use, so that `volterra --help` and
`import volterra_nb` stay quick.
"""

from importlib import import_module

import lazy_loader

from .compatibility import keep_old_paths

keep_old_paths()
_public, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)


def __getattr__(name: str) -> object:
    if name == "__version__":
        return import_module("importlib.metadata").version("volterra-nb")
    return _public(name)
