"""Sobol' indices of the 20-factor g function with SciPy. The argument is the number of base points."""
import sys

import numpy as np
from scipy import stats

a = np.arange(20)[:, None] / 2
result = stats.sobol_indices(
    func=lambda x: np.prod((np.abs(4 * x - 2) + a) / (1 + a), axis=0),
    n=int(sys.argv[1]),
    dists=[stats.uniform()] * len(a),
)
result.bootstrap(n_resamples=1000)
print(result.first_order[0])
