# The Ishigami function in Python. Exactly, S1 = 0.314, 0.442, 0 and ST = 0.558, 0.442, 0.244.
factors:
  x1: uniform(-pi, pi)
  x2: uniform(-pi, pi)
  x3: uniform(-pi, pi)
  a: 7
  b: 0.1
model:
  python: {file: model.py, function: ishigami}
method: sobol
runs: 20480
seed: 1
