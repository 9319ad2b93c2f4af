package org.apportion.expression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.api.Setting;

/** Factors and short cuts for the tests. */
final class Fixtures {
  private Fixtures() {}

  static Factor number(String name) {
    return Factor.of(name, Factors.unitCube(1).get(0).law());
  }

  static Factor category(String name, String... labels) {
    return Factor.of(name, new EvenLabels(List.of(labels)));
  }

  static Factors numbers(String... names) {
    return Factors.of(Arrays.stream(names).map(Fixtures::number).toList());
  }

  static Formulas compile(String text, Factors factors) {
    return Formulas.compile(Map.of("out", Setting.ofText(text, "")), factors);
  }

  static double[] evaluate(String text, Factors factors, double[]... inputs) {
    double[] result = new double[inputs[0].length];
    compile(text, factors).evaluate(inputs, new double[][] {result}, result.length);
    return result;
  }

  /** The value of a formula of x alone. */
  static double at(String text, double x) {
    return evaluate(text, numbers("x"), new double[] {x})[0];
  }

  private record EvenLabels(List<String> labels) implements Law {
    @Override
    public Kind kind() {
      return Kind.CATEGORICAL;
    }

    @Override
    public double quantile(double p) {
      return Math.max(0, Math.ceil(p * labels.size()) - 1);
    }

    @Override
    public double cdf(double x) {
      return Math.max(0, Math.min(1, (Math.floor(x) + 1) / labels.size()));
    }

    @Override
    public String text() {
      return "categorical(" + String.join(", ", labels) + ")";
    }
  }
}
