package org.apportion.method.surrogate;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apportion.api.Index;
import org.apportion.api.Result;
import org.apportion.numerics.Ranks;
import org.apportion.testkit.Bench;

/**
 * A model of models.txt with its true indices.
 *
 * @param slack how far those indices may be off
 */
record Known(
    String name,
    String kind,
    List<String> laws,
    String formula,
    Map<String, double[]> truth,
    double slack) {
  static final List<Known> ALL = read();

  private static final Bench BENCH = Bench.create();

  /** Coverage and width count the indices above this. */
  private static final double NOTICEABLE = 0.01;

  /**
   * Means over seeds.
   *
   * @param error the sum of |estimate - truth| over all S1 and ST
   */
  record Score(double error, double width, double coverage) {}

  static Known named(String name) {
    return ALL.stream().filter(model -> model.name.equals(name)).findFirst().orElseThrow();
  }

  private static List<Known> read() {
    try (InputStream in = Known.class.getResourceAsStream("/models.txt")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return Pattern.compile("\n\n").splitAsStream(text).skip(1).map(Known::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Known parse(String block) {
    List<String> fields =
        block.lines().map(line -> line.substring(line.indexOf(": ") + 2)).toList();
    return new Known(
        fields.get(0),
        fields.get(1),
        Pattern.compile("; ").splitAsStream(fields.get(2)).toList(),
        fields.get(3),
        Map.of("S1", numbers(fields.get(4)), "ST", numbers(fields.get(5))),
        Double.parseDouble(fields.get(6)));
  }

  private static double[] numbers(String line) {
    return Pattern.compile(" ").splitAsStream(line).mapToDouble(Double::parseDouble).toArray();
  }

  /** The runs that the Sobol' method needs for so many base points. */
  int runs(int basePoints) {
    return basePoints * (laws.size() + 2);
  }

  Result run(String method, int runs, long seed) {
    String factors =
        IntStream.range(0, laws.size())
            .mapToObj(i -> "  x" + (i + 1) + ": " + laws.get(i) + "\n")
            .collect(Collectors.joining());
    String study =
        "factors:\n%smodel:\n  expression: %s\nmethod: %s\nruns: %s\nseed: %s\n"
            .formatted(factors, formula, method, runs, seed);
    return BENCH.run(study);
  }

  /** The score of a method over the seeds from 1. */
  Score score(String method, int runs, int seeds) {
    return score(
        LongStream.rangeClosed(1, seeds).mapToObj(seed -> run(method, runs, seed)).toList());
  }

  Score score(List<Result> results) {
    double error = 0;
    double width = 0;
    int covered = 0;
    int counted = 0;
    for (Result result : results) {
      for (String measure : List.of("S1", "ST")) {
        double[] exact = Objects.requireNonNull(truth.get(measure));
        for (int i = 0; i < exact.length; i++) {
          Index index = result.find("y", measure, "x" + (i + 1)).orElseThrow();
          error += Math.abs(index.value() - exact[i]);
          if (exact[i] > NOTICEABLE) {
            counted++;
            width += index.high() - index.low();
            covered += index.low() - slack <= exact[i] && exact[i] <= index.high() + slack ? 1 : 0;
          }
        }
      }
    }
    return new Score(error / results.size(), width / counted, (double) covered / counted);
  }

  static double median(double[] values) {
    return Ranks.quantile(Arrays.stream(values).sorted().toArray(), 0.5);
  }
}
