"""Save a model of every regime with the installed package: `python record_regimes.py FOLDER`.

FOLDER gets each model as a file and some as pickles too, their answers in `answers.json`, and the public names.
"""

import pickle
import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from observe import answers
from record_release import write_json, write_surface
from scipy.signal import lfilter

import volterra_nb as vn

LATER = 30  # rows that the model has not seen: ten for `update`, and twenty to forecast after them
PICKLED = ("maps", "system-mixture", "shocks", "closed-slots", "sparse-noisy-map", "coupled-sparse")
BASELINES = (vn.ARX, vn.GaussianRidge)  # release 0.2 could only pickle these


def dated(values, step, start="2021-01-04"):
    return pd.Series(values, pd.date_range(start, periods=len(values), freq=step))


def series_alone(rng):
    "A name, a model and a series, for the regimes without inputs."
    t = np.arange(830)
    yield "maps", vn.AutoVolterra(), vn.simulate("lorenz", 330, noise=0.1)
    cycle = vn.simulate("vanderpol", 290, noise=0.02).mask(np.isin(t[:290], [100, 255]))
    yield "maps-gaps", vn.AutoVolterra(), cycle

    months = 100 + 10 * np.sin(t[:150] * np.pi / 6) + rng.normal(size=150)
    months += 30 * (t[:150] >= 85) + 40 * (t[:150] == 50) - 25 * (t[:150] >= 124)
    yield "shocks", vn.AutoVolterra(), dated(months, "MS")

    shop = dated(50 + 3 * (t[:160] % 7) + rng.normal(size=160), "D")
    yield "closed-slots", vn.AutoVolterra(memory=8), shop * (shop.index.day_of_week < 6)

    days = 20 * np.sin(t * 2 * np.pi / 365.25) + (t % 7) * (1 + t / 300) + rng.normal(size=830)
    yield "week-and-year", vn.AutoVolterra(memory=4), dated(days, "D")
    weeks = 10 * np.sin(t[:230] * 2 * np.pi / 52.18) + rng.normal(size=230)
    yield "fractional-year", vn.AutoVolterra(memory=4), dated(weeks, "W")

    share = np.clip(np.linspace(60, 110, 80) + rng.normal(0, 2, 80), 0, 100)
    yield "bounds", vn.AutoVolterra(bounds=(0, 100)), share
    yield "rare-demand", vn.AutoVolterra(memory=4), (rng.random(150) < 0.3) * rng.poisson(4, 150)
    yield "short-growth", vn.AutoVolterra(), np.exp(0.06 * t[:50] + rng.normal(0, 0.03, 50))
    yield "curved-logarithm", vn.AutoVolterra(memory=4), np.exp(vn.simulate("threshold", 250, noise=0.3))

    measured = vn.simulate("henon", 230) + rng.normal(0, 0.02, 230)
    yield "sparse-noisy-map", vn.SparseVolterra(), measured.mask(t[:230] == 150)
    yield "gaussian-ridge", vn.GaussianRidge(), np.log10(vn.load_dataset("lynx"))


def series_with_inputs(rng):
    "A name, a model, a series and its inputs."
    u = pd.DataFrame({"valve": rng.uniform(-1, 1, 330)})
    late = u["valve"].shift(3, fill_value=0)
    plant = pd.Series(lfilter([1], [1, -0.6], 0.8 * late + 0.4 * late * late.shift(fill_value=0)))
    plant += rng.normal(0, 0.02, 330)
    yield "system-polynomial", vn.AutoVolterra(), plant, u
    yield "sparse-inputs", vn.SparseVolterra(), plant, u
    yield "arx", vn.ARX(), plant, u

    saturating = np.arctan(lfilter([0, 1.5], [1, -1.2, 0.5], u["valve"])) + rng.normal(0, 0.02, 330)
    yield "system-mixture", vn.AutoVolterra(), saturating, u
    drifting = lfilter([0, 0.5], [1, -0.8], u["valve"]) + lfilter([0.05], [1, -0.9], rng.normal(size=330))
    yield "system-disturbed", vn.AutoVolterra(memory=6), drifting, u

    sales = 100 + np.linspace(10, 25, 138) * np.sin(np.arange(138) * np.pi / 6) + rng.normal(size=138)
    sales = dated(sales + 4 * late[:138].to_numpy(), "MS")
    yield "seasonal-inputs", vn.AutoVolterra(memory=6), sales, u[:138].set_axis(sales.index)


def fitted_models():
    "A name, a fitted model, the values that follow its training series, and their inputs."
    rng = np.random.default_rng(0)
    for name, model, y in series_alone(rng):
        y = pd.Series(y)
        yield name, model.fit(y.iloc[:-LATER]), y.iloc[-LATER:], None
    for name, model, y, inputs in series_with_inputs(rng):
        y = pd.Series(y)
        yield name, model.fit(y.iloc[:-LATER], inputs.iloc[:-LATER]), y.iloc[-LATER:], inputs.iloc[-LATER:]

    inputs = pd.DataFrame({"u": rng.normal(size=330)})
    y = pd.Series(lfilter([0, 1], [1, -0.5], inputs["u"] + 0.3 * inputs["u"] ** 2) + rng.normal(0, 0.05, 330))
    cuts = [slice(0, 90), slice(100, 190), slice(200, 300)]
    model = vn.AutoVolterra().fit([y[cut] for cut in cuts], [inputs[cut] for cut in cuts])
    yield "several-records", model, y[300:], inputs[300:]

    first = vn.simulate("P1", 151).to_numpy()
    pair = pd.DataFrame({"a": first[1:], "b": first[:-1] ** 2 + rng.normal(0, 0.3, 150)})
    members = {"sparse": vn.SparseVolterra(), "volterra": vn.Volterra(1, 2, 0.1)}
    for name, member in members.items():
        yield f"coupled-{name}", vn.Coupled(member).fit(pair[:-LATER]), pair[-LATER:], None


def main(folder):
    folder.mkdir()  # a record is never rewritten
    write_surface(folder)
    recorded = {}
    for name, model, values, inputs in fitted_models():
        if not isinstance(model, BASELINES):
            vn.save(model, folder / f"{name}.volterra")
        if name in PICKLED or isinstance(model, BASELINES):
            (folder / f"{name}.pickle").write_bytes(pickle.dumps(model))
        later = {
            "values": values.to_dict("list") if values.ndim == 2 else values.tolist(),
            "inputs": None if inputs is None else inputs.to_dict("list"),
        }
        recorded[name] = {"later": later, "answers": answers(model, later)}
    write_json(folder / "answers.json", recorded)


if __name__ == "__main__":
    warnings.simplefilter("ignore", vn.DataWarning)  # the gaps are meant
    main(Path(sys.argv[1]))
