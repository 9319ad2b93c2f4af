# An analysis driver as Dakota calls it. Exactly, S1 = 0.2, 0.8 for the sum and 3/7, 3/7 for the product.
factors:
  x1: uniform(0, 1)
  x2: uniform(0, 1)
model:
  command:
    run: [./driver]
    protocol: dakota
    outputs: [sum, product]
method: sobol
runs: 512
seed: 1
