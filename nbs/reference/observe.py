"""What a user's program can see of the installed package. A release is recorded, and later tested, through this."""

import dataclasses
import inspect
import json
import warnings
from importlib import import_module

import numpy as np
import pandas as pd
from click.testing import CliRunner

import volterra_nb as vn
from volterra_nb.interface.cli import main

HOOKS = ("_fit", "_forecast", "_one_step", "_quantiles", "_describe")
MODELS = ("AutoVolterra", "VolterraCV", "GaussianRidge", "ARFIMA", "ETS", "Naive")


def parameters(thing):
    "The parameters of a function or class, in order. An optional one ends in `=`."
    if not (inspect.isfunction(inspect.unwrap(thing)) or inspect.isclass(thing)):
        return []
    if inspect.isclass(thing) and issubclass(thing, BaseException | str):
        return []
    marks = {inspect.Parameter.VAR_POSITIONAL: "*", inspect.Parameter.VAR_KEYWORD: "**"}
    return [
        marks.get(p.kind, "") + p.name + "=" * (p.default is not p.empty or p.kind in marks)
        for p in inspect.signature(thing).parameters.values()
    ]


def members(cls):
    "The fields, methods and hooks that the package gives to a class."
    ours = [base for base in cls.__mro__ if base.__module__.startswith("volterra_nb")]
    names = {name for base in ours for name in vars(base) if name[0] != "_" or name in HOOKS}
    names |= {field.name for field in dataclasses.fields(cls)} if dataclasses.is_dataclass(cls) else set()
    return sorted(name for name in names if not name.endswith("_request"))  # scikit-learn generates those


def signatures(modules):
    "The parameters of every name that `modules` export, and of each member of their classes."
    found = {}
    for module in map(import_module, modules):
        for name in module.__all__:
            thing, path = getattr(module, name), f"{module.__name__}:{name}"
            found[path] = parameters(thing)
            for member in members(thing) if inspect.isclass(thing) else []:
                found[f"{path}.{member}"] = parameters(getattr(thing, member, None))
    return found


def outputs():
    "The flags of each command, the fitted attributes of each model, and the columns or keys of each result."
    found = {
        f"volterra {name}": [
            flag for option in command.params for flag in option.opts + option.secondary_opts
        ]
        for name, command in main.commands.items()
    }
    y = vn.load_dataset("deaths")[:36]
    fitted = {name: getattr(vn, name)().fit(y) for name in MODELS} | {
        "Volterra": vn.Volterra(2, 2, 1.0).fit(y)
    }
    for name, model in fitted.items():
        computed = [key for key in members(type(model)) if key.endswith("_") and hasattr(model, key)]
        found[f"{name}.fit"] = sorted({key for key in vars(model) if key[0] != "_"}.union(computed))
    auto, result = fitted["AutoVolterra"], vn.compare(y, [vn.Volterra(2, 2, 1.0), vn.Naive()])
    panel = pd.DataFrame({"unique_id": "a", "ds": y.index, "y": y.to_numpy()})
    tables = {
        "forecast": auto.forecast(2, [80, 95]),
        "terms": auto.terms(),
        "operators": auto.operators(),
        "cv_results_": fitted["VolterraCV"].cv_results_,
        "best_params_": fitted["VolterraCV"].best_params_,
        "backtest": vn.backtest(vn.Naive(), y, 4),
        "Comparison.accuracy": result.accuracy,
        "Comparison.tests": result.tests,
        "forecast_many": vn.forecast_many(panel, 1, vn.Naive(), 80),
    }
    found |= {name: list(table) for name, table in tables.items()}
    for line in (
        "compare nile --model auto --model naive",
        "forecast nile --horizon 1 --level 80",
        "explain nile",
    ):
        csv, text = (
            CliRunner().invoke(main, [*line.split(), "--format", form]).stdout for form in ("csv", "json")
        )
        data = json.loads(text)
        found[f"volterra {line} --format csv"] = csv.splitlines()[0].split(",")
        found[f"volterra {line} --format json"] = list(data[0] if isinstance(data, list) else data)
    return found


def behaviour(model, later):
    """What a saved model tells its user, as lists of numbers and of text.

    `later` has the keys `values`, to update it with, and `inputs`, for those values and eight more steps.
    """

    def rows(start, stop):
        return later["inputs"] and {name: column[start:stop] for name, column in later["inputs"].items()}

    count, terms = len(later["values"]), model.terms()[:6]
    before = model.forecast(8, [80, 95], rows(0, 8))
    with warnings.catch_warnings(action="ignore", category=vn.DataWarning):  # some of the values are missing
        after = model.update(later["values"], rows(0, count)).forecast(8, [80, 95], rows(count, count + 8))
    numbers = {
        "forecast": before,
        "forecast after update": after,
        "last fitted values": model.fitted_.iloc[-6:],
        "last residuals": model.residuals_.iloc[-6:],
        "last operators": model.operators().iloc[-3:],
        "coefficients": terms["coefficient"],
    }
    text = {
        "dates": [str(label) for label in (model.fitted_.index[0], *before.index[:1], *after.index[[0, -1]])],
        "name": repr(model.fitted_.name),
        "terms": list(terms["term"]),
        "equation": str(model.equation()).splitlines()[0],
    }
    flat = {key: np.ravel(table).tolist() for key, table in numbers.items()}
    return {
        "numbers": {
            key: [None if np.isnan(x) else float(f"{x:.10g}") for x in row] for key, row in flat.items()
        },
        "text": text,
    }


def answers(model, later):
    """Every kind of answer that a fitted model gives, each as a flat list of numbers.

    `later` has the keys `values` and `inputs`, for the 30 rows after the training series.
    """

    def rows(start, stop):
        return later["inputs"] and pd.DataFrame(later["inputs"])[start:stop].to_dict("list")

    def forecast(start):
        if isinstance(model, vn.Coupled):
            return model.forecast(5, 80).stack(0, future_stack=True)
        return model.forecast(20, 80, rows(start, start + 20))

    before = forecast(0)
    found = {"mean": before["mean"], "band": before[["lo-80", "hi-80"]]}
    if isinstance(model, vn.Coupled):
        model.update(pd.DataFrame(later["values"])[:10])
    else:
        found["first fitted values"] = model.fitted_.iloc[:30]
        found["last fitted values"] = model.fitted_.iloc[-30:]
        if later["inputs"]:
            found["run from rest"] = model.simulate(rows(0, 30))
            found["run from initial values"] = model.simulate(rows(0, 30), later["values"][:12])
        if isinstance(model, vn.SparseVolterra):
            found["terms"] = model.terms()[["coefficient", "standard_error"]]
            found["last operators"] = model.operators().iloc[-3:]
        model.update(later["values"][:10], rows(0, 10))
    after = forecast(10)
    found |= {"mean after update": after["mean"], "band after update": after[["lo-80", "hi-80"]]}
    return {
        what: [None if np.isnan(x) else float(f"{x:.10g}") for x in np.ravel(table)]
        for what, table in found.items()
    }
