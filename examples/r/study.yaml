# A vectorized R function that returns a series. The position is start + speed * t,
# so exactly, S1 of speed is t^2 / (1 + t^2): 0.5, 0.8 and 0.9.
factors:
  start: normal(mean=0, sd=1)
  speed: normal(mean=5, sd=1)
model:
  r: {file: model.R, function: travel, vectorized: true}
method: sobol
runs: 8192
seed: 1
