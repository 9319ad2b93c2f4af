package org.apportion.method.surrogate;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.api.Sample;
import org.apportion.numerics.Words;

/**
 * With few runs for each factor, says that the result only sorts out the factors that stand out.
 */
final class Screening {
  private static final int RUNS_PER_FACTOR = 10;
  private static final int MOST_NAMED = 12;

  /** A total index that is surely above this makes a factor stand out. */
  private static final double NOTICEABLE = 0.005;

  /** So good a surrogate has found the model's structure, however few the runs. */
  private static final double CONVINCING_Q2 = 0.999;

  private Screening() {}

  static void describe(Sample sample, Findings findings) {
    int factors = sample.factors().size();
    List<Index> indices = findings.indices();
    boolean convincing =
        indices.stream()
            .filter(index -> index.measure().equals("Q2"))
            .allMatch(index -> index.low() >= CONVINCING_Q2);
    if (sample.rows() >= RUNS_PER_FACTOR * factors || convincing) {
      return;
    }
    List<String> standing =
        indices.stream()
            .filter(index -> index.measure().equals("ST") && index.low() > NOTICEABLE)
            .sorted(Comparator.comparingDouble(Index::value).reversed())
            .map(index -> index.factors().get(0))
            .distinct()
            .toList();
    findings.warn(
        "few-runs",
        String.format(
            Locale.ROOT,
            "With %,d runs for %,d factors, auto can only screen. %s The others may matter too, up"
                + " to the upper ends of their intervals. For shares of the variance, give at least"
                + " %,d runs.",
            sample.rows(),
            factors,
            standing.isEmpty()
                ? "No factor stands out."
                : "What stands out: " + Words.list(standing, MOST_NAMED) + ".",
            RUNS_PER_FACTOR * factors));
  }
}
