# Shapley effects beside S1 for correlated factors. Cloud is no part of the model, but goes with rain
# (their normal scores have the correlation 0.8), so knowing it tells something of the level. Exactly:
#
#             rain   cloud  tide   sum
#   S1        0.50   0.32   0.50   1.32   counts what rain and cloud share twice
#   shapley   0.34   0.16   0.50   1      gives each of them half of it
factors:
  rain: normal(2, 0.5)
  cloud: normal(0, 1)
  tide: normal(3, 0.5)
correlations: [[rain, cloud, 0.786]]
model:
  expression:
    level: rain + tide
method:
  - shapley
  - correlation-ratio: {totals: false}
runs: 32768
seed: 1
