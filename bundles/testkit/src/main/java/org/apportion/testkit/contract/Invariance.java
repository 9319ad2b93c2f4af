package org.apportion.testkit.contract;

import static org.apportion.testkit.contract.Clause.require;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apportion.api.Index;
import org.apportion.api.Monitor;

/** What must not change an estimator's figures: the output's unit and origin, and the row order. */
final class Invariance {
  /** The changes are exact in binary, so this leaves room for the estimator's own rounding only. */
  private static final double ROUNDING = 1e-6;

  /** Measures that have no unit, whoever gives them. */
  private static final Set<String> UNITLESS =
      Set.of(
          "S1",
          "ST",
          "S2",
          "Sclosed",
          "pearson",
          "spearman",
          "SRC",
          "SRRC",
          "PCC",
          "PRCC",
          "R2",
          "R2rank",
          "smirnov",
          "delta",
          "pawn",
          "hsic",
          "shapley");

  private static final int OTHER_SEEDS = 3;

  /**
   * The range of four draws averages 2 standard deviations, and the widest of several factors' is
   * seldom under 1.5; two draws differ by 4 times that less than once in 10,000.
   */
  private static final double RANGES = 4;

  private Invariance() {}

  /** Under y -> a y + b a figure stays, or moves as a deviation, a variance or a mean does. */
  static void affine(Trial trial, List<Index> before, double a, double b) {
    List<Index> after = trial.scaled(a, b).indices();
    List<DoubleUnaryOperator> inverses =
        List.of(v -> v, v -> v / a, v -> v / a / a, v -> (v - b) / a);
    for (Index old : judged(trial, before)) {
      Index now = twin(old, after);
      boolean kept =
          inverses.stream()
              .limit(UNITLESS.contains(old.measure()) ? 1 : inverses.size())
              .anyMatch(
                  back ->
                      near(old.value(), back.applyAsDouble(now.value()), 0)
                          && near(old.low(), back.applyAsDouble(now.low()), 0)
                          && near(old.high(), back.applyAsDouble(now.high()), 0));
      require(kept, "under y -> %s y + %s, %s became %s", a, b, old, now);
    }
  }

  /** Sorting the rows moves an estimate no further than another seed does. */
  static void order(Trial trial, List<Index> before) {
    List<Index> after = trial.sorted().indices();
    List<Index> judged = judged(trial, before);
    if (judged.stream().allMatch(old -> near(old.value(), twin(old, after).value(), 0))) {
      return;
    }
    Map<String, Double> ranges = ranges(trial, judged);
    for (Index old : judged) {
      double value = twin(old, after).value();
      require(
          near(old.value(), value, RANGES * ranges.getOrDefault(old.measure(), 0.0)),
          "with the rows sorted by y, %s of %s went from %s to %s",
          old.measure(),
          old.factors(),
          old.value(),
          value);
    }
  }

  /** For each measure, the widest range that seeds give one of its figures on the same runs. */
  private static Map<String, Double> ranges(Trial trial, List<Index> figures) {
    List<List<Index>> repeats = new ArrayList<>(List.of(figures));
    for (int i = 1; i <= OTHER_SEEDS; i++) {
      repeats.add(
          trial.estimate(trial.fixture().context(Fixture.SEED + i, 1, Monitor.NONE)).indices());
    }
    Map<String, Double> ranges = new HashMap<>();
    for (Index figure : figures) {
      DoubleSummaryStatistics values =
          repeats.stream().mapToDouble(other -> twin(figure, other).value()).summaryStatistics();
      ranges.merge(figure.measure(), values.getMax() - values.getMin(), Math::max);
    }
    return ranges;
  }

  /** Diagnostics under names of the estimator's own follow no rule that is known here. */
  private static List<Index> judged(Trial trial, List<Index> indices) {
    List<String> declared = trial.estimator().measures();
    return indices.stream()
        .filter(index -> declared.contains(index.measure()) || UNITLESS.contains(index.measure()))
        .toList();
  }

  private static Index twin(Index figure, List<Index> others) {
    return others.stream()
        .filter(other -> other.measure().equals(figure.measure()))
        .filter(other -> other.factors().equals(figure.factors()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the figure " + figure + " went missing"));
  }

  private static boolean near(double expected, double actual, double slack) {
    return Double.compare(expected, actual) == 0
        || Math.abs(expected - actual) <= slack + ROUNDING * Math.max(1, Math.abs(expected));
  }
}
