# The study of examples/dakota on a cluster, in four tasks. Exactly, S1 = 0.2, 0.8 for the sum.
factors:
  x1: uniform(0, 1)
  x2: uniform(0, 1)
model:
  command:
    run: [../dakota/driver]
    protocol: dakota
    outputs: [sum, product]
runner:
  slurm:
    time: 10          # minutes for each task
    memory: 1G
    chunk: 128
    # partition: short
    # sbatch: [--account=geo]
method: sobol
runs: 512
seed: 1
