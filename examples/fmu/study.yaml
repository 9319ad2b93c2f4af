# A body that cools, as an FMI 2 unit. Run ./build in this folder first; it needs gcc.
# With w = exp(-time / 60), the temperature is w * initial + (1 - w) * ambient, so exactly,
# S1 of initial is w^2 / (w^2 + (1 - w)^2): 0.704 at 30 s, 0.253 at 60 s and 0.024 at 120 s.
factors:
  initial: normal(mean=90, sd=3)
  ambient: normal(mean=20, sd=3)
  tau: 60
model:
  fmu:
    file: cooling.fmu
    series: [temperature]
    times: [30, 60, 120]
method: sobol
runs: 4096
seed: 1
