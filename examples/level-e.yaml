# Level E: the dose from a nuclear waste vault, from 10,000 to 10 million years.
# The benchmark brings its twelve factors. The stream's flow W has a large total index
# throughout, yet almost none on ranks: add --set transform=rank to see the warning.
model:
  benchmark: level-e
method: sobol
runs: 114688
seed: 1
