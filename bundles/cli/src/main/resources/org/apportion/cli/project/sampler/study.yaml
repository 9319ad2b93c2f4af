# y = a + b. The variance of b is four times that of a, so S1 = 0.2 and 0.8.
factors:
  a: uniform(0, 1)
  b: uniform(0, 2)
model:
  expression:
    y: a + b
method: sobol
sampler: {{name}}
runs: 8192
seed: 1
