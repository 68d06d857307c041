"""Record the installed release: `python record_release.py FOLDER` writes its surface and a set of saved models."""

import json
import pkgutil
import re
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from observe import behaviour, outputs, signatures
from sklearn.model_selection import TimeSeriesSplit

import volterra_nb as vn

LATER = 14  # values held back for `update`: more than a season of months


def cases():
    "A name, a model, a series, its inputs, and how many of its values come by `update` before saving."
    rng, t = np.random.default_rng(0), np.arange(200)
    u = pd.DataFrame({"valve": rng.uniform(-1, 1, 200), "=heat": rng.normal(size=200)})
    answer = 0.8 * u["valve"] + 0.9 * u["valve"] * u["valve"].shift(fill_value=0) + 0.2 * u["=heat"]
    plant = (answer + 0.02 * rng.normal(size=200))[:110]
    hours = pd.date_range("2021-10-26 20:00", periods=120, freq="h", tz="Europe/Berlin", name="when")
    load = pd.Series(5 * np.sin(t[:120] * np.pi / 12) + rng.normal(size=120), hours, name="load")
    airline, deaths, lynx = (vn.load_dataset(name) for name in ("airline", "deaths", "lynx"))
    gappy = deaths.mask(np.isin(t[:72], [0, 20, 21, 55, 65])).drop(deaths.index[30])
    spiked = pd.Series(np.where(np.isin(t[:70], [30, 55]), 90, 10 + rng.normal(size=70)), range(1900, 1970))
    walk = pd.Series(rng.normal(size=60).cumsum(), pd.period_range("2005Q1", periods=60, freq="Q-MAR"))
    weekdays = pd.Series(rng.normal(size=60) + t[:60] % 5, pd.bdate_range("2024-01-01", periods=60))
    named = pd.Series(rng.normal(size=50), [f"run {k}" for k in range(50)], name=("yield", 2))
    henon, cubic = vn.simulate("henon", 140), vn.simulate("cubic", 120, noise=0.01)
    return [
        ("auto-growing-season", vn.AutoVolterra(), airline[36:], None, 0),
        ("auto-gaps", vn.AutoVolterra(), gappy, None, 0),
        ("auto-time-zone", vn.AutoVolterra(memory=8), load, None, 0),
        ("auto-chaos", vn.AutoVolterra(memory=6), henon, None, 0),
        ("auto-threshold", vn.AutoVolterra(memory=3), vn.simulate("threshold", 160, noise=0.2), None, 5),
        ("auto-inputs", vn.AutoVolterra(memory=4, input_memory=2), plant, u, 3),
        ("auto-open-loop", vn.AutoVolterra(memory=0, input_memory=2), plant, u, 0),
        ("auto-spikes", vn.AutoVolterra(memory=5, random_state=None), spiked, None, 0),
        ("auto-periods", vn.AutoVolterra(memory=6), walk, None, 6),
        ("auto-falls-to-zero", vn.AutoVolterra(12, memory=6), np.r_[airline[:70], -t[:LATER]], None, 0),
        ("auto-constant", vn.AutoVolterra(), np.full(30, 7.5), None, 0),
        ("volterra-inputs", vn.Volterra(2, 2, 1e-3, input_memory=2), plant, u, 3),
        ("volterra-exponential", vn.Volterra(2, 1, 9.0, "exponential"), weekdays, None, 0),
        ("volterra-dual", vn.Volterra(8, 2, 50.0, "polynomial", standardize=False), named, None, 0),
        ("volterra-gaps", vn.Volterra(12, 1, 1.0), gappy, None, 4),
        ("search-chaos", vn.VolterraCV(range(1, 3), (2, 3), cv="loo"), cubic, None, 0),
        ("search-time-zone", vn.VolterraCV([2, 3], 1, np.array([0.1, 1]), TimeSeriesSplit(3)), load, None, 9),
        ("search-years", vn.VolterraCV(range(1, 4), range(1, 3)), np.log10(lynx), None, 0),
    ]


def write_json(path, content):
    "JSON with each list on one line."
    text = json.dumps(content, indent=1, ensure_ascii=False)
    path.write_text(re.sub(r"(?<=\[)\n +|\n +(?=\])|(?<=,)\n +(?!\s*\"[^\n]*\": )", "", text) + "\n", "utf-8")


def write_surface(folder):
    "Record every exported name, flag and column in `surface.json`."
    modules = [info.name for info in pkgutil.walk_packages(vn.__path__, "volterra_nb.") if not info.ispkg]
    modules = ["volterra_nb", *(name for name in modules if "._" not in name)]
    write_json(folder / "surface.json", {"signatures": signatures(modules), "outputs": outputs()})


def main(folder):
    folder.mkdir()  # a record is never rewritten
    write_surface(folder)
    recorded = {}
    for name, model, y, inputs, added in cases():
        y = pd.Series(y)
        saved = len(y) - LATER
        start = saved - added
        model.fit(y.iloc[:start], None if inputs is None else inputs[:start])
        if added:
            model.update(y.iloc[start:saved], None if inputs is None else inputs[start:saved])
        vn.save(model, folder / f"{name}.volterra")
        later = {
            "values": [None if np.isnan(x) else x for x in y.iloc[saved:]],
            "inputs": None if inputs is None else inputs[saved : len(y) + 8].to_dict("list"),
        }
        recorded[name] = {"later": later} | behaviour(model, later)
    write_json(folder / "models.json", recorded)


if __name__ == "__main__":
    warnings.simplefilter("ignore", vn.DataWarning)  # the gaps are meant
    main(Path(sys.argv[1]))
