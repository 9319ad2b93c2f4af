package org.apportion.method.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.api.Warning;
import org.apportion.testkit.Bench;

/** Shorthands for the tests of the screening methods. */
final class Studies {
  static final Bench BENCH = Bench.create();

  private Studies() {}

  /** A study of the factors x1, x2, ... with these laws; the formula gives y. */
  static String study(String laws, String formula, String method, int runs) {
    List<String> each = Pattern.compile(";").splitAsStream(laws).toList();
    String factors =
        IntStream.range(0, each.size())
            .mapToObj(i -> "  x" + (i + 1) + ": " + each.get(i).strip() + "\n")
            .collect(Collectors.joining());
    return "factors:\n%smodel:\n  expression: %s\nmethod: %s\nruns: %s\nseed: 1\n"
        .formatted(factors, formula, method, runs);
  }

  static Result run(String laws, String formula, String method, int runs) {
    return BENCH.run(study(laws, formula, method, runs));
  }

  static String unit(int factors) {
    return "uniform(0, 1);".repeat(factors);
  }

  static Index index(Result result, String measure, String... factors) {
    return result.find("y", measure, factors).orElseThrow();
  }

  static double value(Result result, String measure, String... factors) {
    return index(result, measure, factors).value();
  }

  static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }

  /** Within two 95% half-widths, about four standard errors, of an interval that is narrow. */
  static void assertAgrees(Index index, double exact) {
    double width = index.high() - index.low();
    assertThat(width).as("the width of %s", index).isLessThan(0.15 * Math.abs(exact));
    assertThat(index.value()).as("%s", index).isCloseTo(exact, within(width + 1e-9));
  }
}
