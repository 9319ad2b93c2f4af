# The Ishigami function. Exactly, S1 = 0.314, 0.442, 0 and ST = 0.558, 0.442, 0.244:
# x3 does nothing alone, yet has a part in a quarter of the variance.
factors:
  x1: uniform(-pi, pi)
  x2: uniform(-pi, pi)
  x3: uniform(-pi, pi)
model:
  expression:
    y: sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)
runs: 500
seed: 1
