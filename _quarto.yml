# nbdev-docs reads this through the link nbs/_quarto.yml, so paths start in nbs/.
project:
  type: website
  output-dir: _docs
  render: ["**/*.ipynb", "api/*.md", CONTRIBUTING.md, "!legacy/"]

filters: [links.lua]
bibliography: references.bib

format:
  html:
    theme: default
    css: styles.css
    include-after-body: site.html
    toc: true
    toc-depth: 3
    code-copy: true
    code-overflow: wrap
    tbl-colwidths: false
    # `make docs` puts KaTeX there, so that formulas need no network.
    html-math-method: { method: katex, url: /katex/ }
    grid: { sidebar-width: 240px, body-width: 900px, margin-width: 180px }

website:
  title: volterra-nb
  page-navigation: true
  search: true
  navbar:
    background: light
    search: true
    left:
      - { text: Start here, href: index.ipynb }
      - { text: Tutorials, href: tutorials/first_forecast.ipynb }
      - { text: Course, href: tutorials/volterra_series.ipynb }
      - { text: Models, href: guide/auto_volterra.ipynb }
      - { text: Benchmarks, href: benchmarks/oscillations.ipynb }
      - { text: Reference, href: api.ipynb }
      - { text: Internals, href: core/overview.ipynb }
  # In reading order. A page for users goes in one of the first six sections, and any other under Internals.
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - section: Start here
        contents:
          - { text: Overview, href: index.ipynb }
          - when_to_use.ipynb
      - section: Tutorials
        contents:
          - tutorials/first_forecast.ipynb
          - tutorials/is_it_better.ipynb
          - tutorials/everyday.ipynb
          - tutorials/load_and_weather.ipynb
          - tutorials/paths.ipynb
          - tutorials/many_and_long.ipynb
          - tutorials/published_files.ipynb
          - tutorials/chaos.ipynb
          - tutorials/reading_the_model.ipynb
          - tutorials/driven_system.ipynb
          - tutorials/pedal.ipynb
          - tutorials/extending.ipynb
      - section: Course
        contents:
          - tutorials/volterra_series.ipynb
          - method/embedding.ipynb
          - method/regression.ipynb
          - method/volterra_kernels.ipynb
          - method/cross_validation.ipynb
          - baselines/overview.ipynb
          - evaluation/kspa.ipynb
      - section: Models
        contents:
          - guide/auto_volterra.ipynb
          - guide/volterra_system.ipynb
          - guide/sparse_volterra.ipynb
          - guide/volterra.ipynb
          - guide/baselines.ipynb
      - section: Benchmarks
        contents:
          - benchmarks/oscillations.ipynb
          - benchmarks/systems.ipynb
          - benchmarks/equations.ipynb
          - benchmarks/inputs.ipynb
          - benchmarks/accuracy.ipynb
          - benchmarks/paper.ipynb
          - benchmarks/verdicts.ipynb
          - benchmarks/speed.ipynb
      - section: Reference
        contents:
          - api.ipynb
          - interface/cli.ipynb
          - glossary.ipynb
          - limits.ipynb
      - section: Internals
        contents:
          - core/overview.ipynb
          - section: The core
            contents:
              - core/signal.ipynb
              - core/window.ipynb
              - core/polynomial.ipynb
              - core/functions.ipynb
              - core/noise.ipynb
              - core/variants.ipynb
              - core/loop.ipynb
              - core/newton.ipynb
              - core/states.ipynb
              - core/run.ipynb
              - core/pooling.ipynb
              - core/fading.ipynb
              - core/ensemble.ipynb
              - core/model.ipynb
          - section: The paper's mathematics
            contents:
              - method/kernels.ipynb
              - method/monomials.ipynb
              - method/operators.ipynb
              - method/selection.ipynb
          - section: Paths
            contents:
              - paths/blocks.ipynb
              - paths/dependence.ipynb
              - paths/volatility.ipynb
              - paths/intermittence.ipynb
              - paths/quadrature.ipynb
          - section: Effects
            contents:
              - effects/bases.ipynb
              - effects/transform.ipynb
              - effects/evidence.ipynb
              - effects/errors.ipynb
              - effects/calendar.ipynb
              - effects/inputs.ipynb
              - effects/regression.ipynb
              - effects/holidays.ipynb
              - effects/sharing.ipynb
          - section: The forecasters
            contents:
              - models/base.ipynb
              - models/columns.ipynb
              - models/unknown.ipynb
              - models/loop.ipynb
              - models/windowed.ipynb
              - models/volterra.ipynb
              - models/jackknife.ipynb
              - models/bands.ipynb
              - models/surprise.ipynb
              - models/simulation.ipynb
              - models/reading.ipynb
              - models/nearest.ipynb
              - models/responses.ipynb
              - models/regressor.ipynb
              - models/ecosystem.ipynb
              - models/promises.ipynb
          - section: Preparing a series
            contents:
              - prepare/scale.ipynb
              - prepare/calendar.ipynb
              - prepare/spikes.ipynb
              - prepare/levels.ipynb
              - prepare/zeros.ipynb
              - prepare/shocks.ipynb
              - prepare/pattern.ipynb
              - prepare/seasons.ipynb
              - prepare/preparation.ipynb
          - section: Inside AutoVolterra
            contents:
              - auto/overview.ipynb
              - auto/forecaster.ipynb
              - auto/distribution.ipynb
              - auto/judge.ipynb
              - method/priors.ipynb
              - method/gaussian_process.ipynb
              - auto/regression.ipynb
              - auto/autoregressions.ipynb
              - auto/averaging.ipynb
              - auto/dynamic_regressions.ipynb
              - auto/mixing.ipynb
              - auto/known.ipynb
              - auto/borrowing.ipynb
              - auto/delay_maps.ipynb
              - auto/map_search.ipynb
              - auto/systems.ipynb
              - auto/skill.ipynb
              - auto/description.ipynb
              - auto/effects_in_words.ipynb
          - section: Driven systems
            contents:
              - systems/plant.ipynb
              - systems/records.ipynb
              - systems/fitter.ipynb
              - systems/description.ipynb
              - systems/output_error.ipynb
              - systems/delays.ipynb
              - method/forward_selection.ipynb
              - systems/candidates.ipynb
              - systems/search.ipynb
          - section: State spaces
            contents:
              - statespace/state_space.ipynb
              - statespace/sensitivities.ipynb
              - statespace/descent.ipynb
              - statespace/subspace.ipynb
              - statespace/growth.ipynb
              - statespace/search.ipynb
              - statespace/variants.ipynb
              - statespace/response.ipynb
          - section: Kernels
            contents:
              - kernels/methods.ipynb
              - kernels/rest.ipynb
              - kernels/filters.ipynb
              - kernels/probes.ipynb
              - kernels/blocks.ipynb
              - kernels/derivatives.ipynb
              - kernels/circuit.ipynb
              - kernels/series.ipynb
              - kernels/export.ipynb
              - kernels/standalone.ipynb
          - section: Equations
            contents:
              - equations/forecaster.ipynb
              - equations/terms.ipynb
              - equations/stepwise.ipynb
              - equations/noise.ipynb
              - equations/search.ipynb
              - equations/coefficients.ipynb
              - equations/coupled.ipynb
              - equations/joint_paths.ipynb
          - section: Baselines
            contents:
              - auto: ["baselines/*.ipynb", "!baselines/overview.ipynb"]
          - section: Evaluation
            contents:
              - evaluation/metrics.ipynb
              - evaluation/scores.ipynb
              - evaluation/backtest.ipynb
              - evaluation/refits.ipynb
              - evaluation/calibration.ipynb
              - evaluation/outcome.ipynb
              - evaluation/diebold_mariano.ipynb
              - evaluation/standings.ipynb
              - evaluation/verdict.ipynb
              - evaluation/forecast_table.ipynb
              - evaluation/contest.ipynb
              - evaluation/confidence_set.ipynb
              - evaluation/latex.ipynb
              - evaluation/result.ipynb
              - evaluation/judging.ipynb
              - evaluation/panel_backtest.ipynb
              - evaluation/comparison.ipynb
              - evaluation/residuals.ipynb
              - evaluation/brevity.ipynb
              - evaluation/registry.ipynb
              - evaluation/nonlinearity.ipynb
          - section: The paper
            contents:
              - paper/protocol.ipynb
              - paper/simulations.ipynb
              - paper/real_data.ipynb
              - paper/flexibility.ipynb
              - paper/theory.ipynb
          - section: Data
            contents:
              - data/datasets.ipynb
              - data/processes.ipynb
              - data/series.ipynb
              - data/calendar.ipynb
              - data/offsets.ipynb
              - data/seconds.ipynb
              - data/absent.ipynb
              - data/bounds.ipynb
              - data/inputs.ipynb
              - data/identifiability.ipynb
              - data/feedback.ipynb
              - data/kinds.ipynb
              - data/frames.ipynb
              - data/records.ipynb
              - data/arguments.ipynb
          - section: Reading files
            contents:
              - files/reader.ipynb
              - files/decoding.ipynb
              - files/tables.ipynb
              - files/typed.ipynb
              - files/arrays.ipynb
              - files/margins.ipynb
              - files/layout.ipynb
              - files/orientation.ipynb
              - files/roles.ipynb
              - files/columns.ipynb
              - files/numerals.ipynb
              - files/dates.ipynb
              - files/values.ipynb
              - files/logs.ipynb
          - section: Storage
            contents:
              - storage/archive.ipynb
              - storage/format.ipynb
              - storage/members.ipynb
              - storage/effects.ipynb
              - storage/systems.ipynb
              - storage/migration.ipynb
              - storage/version_2.ipynb
              - storage/schema.ipynb
              - storage/notation.ipynb
              - data/writing.ipynb
          - section: Interface
            contents:
              - interface/commands.ipynb
              - interface/system_command.ipynb
              - interface/sources.ipynb
              - interface/console.ipynb
              - interface/plots.ipynb
              - interface/kernel_plots.ipynb
              - interface/study_plots.ipynb
              - interface/judge_command.ipynb
              - interface/adapters.ipynb
              - interface/sktime_forecaster.ipynb
              - interface/effect_plots.ipynb
              - interface/style.ipynb
              - interface/report.ipynb
              - interface/panel.ipynb
              - data/long_table.ipynb
              - data/workers.ipynb
              - interface/pooling.ipynb
              - interface/planning.ipynb
              - interface/study.ipynb
          - section: More benchmarks
            contents:
              - benchmarks/collections.ipynb
              - benchmarks/nonlinearity.ipynb
          - compatibility.ipynb
          - bibliography.ipynb
          - CONTRIBUTING.md
