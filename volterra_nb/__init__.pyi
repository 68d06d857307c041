# The public names. lazy_loader reads this file, and so do editors and type checkers.
from .auto.forecaster import AutoVolterra as AutoVolterra
from .baselines.arfima import ARFIMA as ARFIMA
from .baselines.arx import ARX as ARX
from .baselines.ets import ETS as ETS
from .baselines.naive import Naive as Naive
from .baselines.ridge import GaussianRidge as GaussianRidge
from .core.loop import Member as Member
from .core.noise import Noise as Noise
from .core.polynomial import Function as Function
from .core.window import Window as Window
from .data.datasets import load_dataset as load_dataset
from .data.processes import simulate as simulate
from .data.series import DataWarning as DataWarning
from .equations.coupled import Coupled as Coupled
from .equations.forecaster import SparseVolterra as SparseVolterra
from .evaluation.backtest import backtest as backtest
from .evaluation.comparison import compare as compare
from .evaluation.diebold_mariano import diebold_mariano as diebold_mariano
from .evaluation.judging import compare_forecasts as compare_forecasts
from .evaluation.kspa import kspa as kspa
from .evaluation.nonlinearity import nonlinearity_test as nonlinearity_test
from .evaluation.residuals import residual_tests as residual_tests
from .evaluation.result import Comparison as Comparison
from .files.reader import read_panel as read_panel
from .files.reader import read_series as read_series
from .interface.adapters import as_sktime as as_sktime, as_statsforecast as as_statsforecast
from .interface.effect_plots import plot_effects as plot_effects
from .interface.kernel_plots import plot_frequency_response as plot_frequency_response
from .interface.panel import forecast_many as forecast_many
from .interface.plots import (
    plot_errors as plot_errors,
    plot_forecast as plot_forecast,
    plot_kernels as plot_kernels,
    plot_selection as plot_selection,
    plot_standings as plot_standings,
)
from .interface.report import write_report as write_report
from .interface.study_plots import plot_residuals as plot_residuals, plot_steps as plot_steps
from .method.kernels import Kernel as Kernel
from .models.base import DivergenceError as DivergenceError, Forecaster as Forecaster
from .models.loop import LoopForecaster as LoopForecaster
from .models.regressor import VolterraRegressor as VolterraRegressor
from .models.volterra import Volterra as Volterra, VolterraCV as VolterraCV
from .storage.archive import load as load, save as save
from .systems.plant import VolterraSystem as VolterraSystem

__version__: str
