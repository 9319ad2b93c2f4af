# A cantilever, computed by a program that reads a fixed-width deck, prints a report and writes a table.
# The stress is 6 * load * length / (width * height^2). Exactly, its S1 = 0.489, 0.122, 0, 0.381.
factors:
  load: {distribution: "uniform(800, 1200)", unit: N}
  length: {distribution: "uniform(1.8, 2.2)", unit: m}
  modulus: {distribution: "uniform(190e9, 210e9)", unit: Pa}
  height: {distribution: "uniform(0.0912, 0.1088)", unit: m}
  width: 0.05
model:
  command:
    run: [./beam, beam.inp]
    templates: [beam.inp.template]
    outputs:
      stress: {pattern: MAXIMUM STRESS}
      deflection: {file: shape.csv, column: w, series: position}
    timeout: 1m
method: sobol
runs: 768
seed: 1
