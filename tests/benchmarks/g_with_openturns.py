"""Sobol' indices of the 20-factor g function with OpenTURNS. The argument is the number of base points."""
import sys

import openturns as ot

points = int(sys.argv[1])
names = [f"x{i}" for i in range(20)]
formula = "*".join(f"(abs(4*{name}-2)+{i / 2})/{1 + i / 2}" for i, name in enumerate(names))
law = ot.ComposedDistribution([ot.Uniform(0, 1)] * len(names))
design = ot.SobolIndicesExperiment(law, points).generate()
outputs = ot.SymbolicFunction(names, [formula])(design)
analysis = ot.SaltelliSensitivityAlgorithm(design, outputs, points)
analysis.setUseAsymptoticDistribution(False)
analysis.setBootstrapSize(1000)
analysis.getTotalOrderIndices()
analysis.getFirstOrderIndicesInterval()
analysis.getTotalOrderIndicesInterval()
print(analysis.getFirstOrderIndices()[0])
