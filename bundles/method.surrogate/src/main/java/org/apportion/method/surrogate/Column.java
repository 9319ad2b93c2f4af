package org.apportion.method.surrogate;

/** Values of one factor, on each {@link Scale}. */
record Column(double[] value, double[] quantile, double[] log) {
  double[] on(Scale scale) {
    return switch (scale) {
      case VALUE -> value;
      case QUANTILE -> quantile;
      case LOG -> log;
    };
  }

  int size() {
    return value.length;
  }

  Column rows(int[] rows) {
    double[] picked = Vectors.pick(value, rows);
    return new Column(
        picked, Vectors.pick(quantile, rows), log == value ? picked : Vectors.pick(log, rows));
  }
}
