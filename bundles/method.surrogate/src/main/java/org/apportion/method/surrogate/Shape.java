package org.apportion.method.surrogate;

/** A function of one factor, with a coefficient for each function of its form. */
record Shape(Form form, double[] coefficients) {
  static Shape constant(Axis axis, double value) {
    return new Shape(Form.smooth(axis, axis.natural(), 0), new double[] {value});
  }

  boolean isConstant() {
    return form.size() == 1;
  }

  double[] values(Column column) {
    return Vectors.combine(form.table(column), coefficients);
  }

  double[] atNodes() {
    return values(form.axis().nodes());
  }

  Shape times(double factor) {
    return new Shape(form, Vectors.times(coefficients, factor));
  }
}
