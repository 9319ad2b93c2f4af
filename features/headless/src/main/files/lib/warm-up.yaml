# bin/apportion runs this once, to learn which classes belong in its class-data archive.
factors:
  a: uniform(-pi, pi)
  b: normal(mean=10, sd=2)
  c: {distribution: "loguniform(1e-3, 1e-2)", unit: m}
model:
  expression:
    y: sin(a) + b^2 * c
method: [sobol]
runs: 200
seed: 1
