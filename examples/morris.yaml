# Morris' method screens the 20 factors of Morris' own test function in 420 runs.
# x1 to x10 stand out by mu_star. A large sigma shows that x1 to x7 interact or bend,
# while x8 to x10 act in a straight line.
model:
  benchmark: morris
method:
  morris:
    levels: 4
    candidates: 200   # keep the 20 most spread-out of 200 trajectories
runs: 420
seed: 1
