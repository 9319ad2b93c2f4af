package org.apportion.engine.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.api.Warning;
import org.apportion.numerics.Numbers;

/** Judges whether the intervals of shares of the variance are narrow enough. */
public final class Convergence {
  private static final String CODE = "not-converged";

  /** The half-width that counts as narrow enough where the study asks for none. */
  static final double USUAL_PRECISION = 0.05;

  private static final Set<String> JUDGED = Set.of("S1", "ST", "shapley");

  private Convergence() {}

  /** Whether a warning means that the intervals are too wide, or cannot be trusted yet. */
  public static boolean asksForRuns(Warning warning) {
    return Set.of(CODE, "few-runs", HeavyTails.CODE).contains(warning.code());
  }

  /** Whether this measure is a share of the variance whose precision is judged. */
  public static boolean judges(String measure) {
    return JUDGED.contains(measure);
  }

  static void warn(Findings findings, double precision, int runs) {
    List<Index> judged =
        findings.indices().stream()
            .filter(index -> judges(index.measure()) && index.hasInterval())
            .toList();
    List<Index> wide = judged.stream().filter(index -> halfWidth(index) > precision).toList();
    if (wide.isEmpty()) {
      return;
    }
    Index widest = Collections.max(wide, Comparator.comparingDouble(Convergence::halfWidth));
    boolean heavy =
        findings.warnings().stream().anyMatch(warning -> warning.code().equals(HeavyTails.CODE));
    String advice =
        heavy
            ? "With tails so heavy, the runs that are needed cannot be foretold."
            : forecast(runs * Math.pow(halfWidth(widest) / precision, 2));
    findings.warn(
        CODE,
        String.format(
            Locale.ROOT,
            "%d of the %d intervals from %s are wider than ±%s; the widest is ±%.3f, for %s of %s on %s. %s",
            wide.size(),
            judged.size(),
            widest.method(),
            Numbers.significant(precision, 3),
            halfWidth(widest),
            widest.measure(),
            String.join("+", widest.factors()),
            widest.output(),
            advice));
  }

  private static String forecast(double runs) {
    BigDecimal rounded = BigDecimal.valueOf(runs).round(new MathContext(2, RoundingMode.CEILING));
    return String.format(
        Locale.ROOT, "If it halves with four times the runs, about %,.0f would do.", rounded);
  }

  private static double halfWidth(Index index) {
    return (index.high() - index.low()) / 2;
  }
}
