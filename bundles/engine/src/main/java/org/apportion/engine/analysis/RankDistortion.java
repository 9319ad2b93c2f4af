package org.apportion.engine.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apportion.api.Estimate;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.numerics.Words;

/**
 * Sets the raw figures beside those on ranks, and warns where ranks hide a factor, as they do one
 * that acts mostly through interactions (Saltelli and Sobol' 1995).
 */
final class RankDistortion {
  /** A factor matters if its raw figure is at least this share of the leading factor's. */
  private static final double MATTERS = 0.2;

  /** It is hidden if that share falls to less than this part of itself on ranks. */
  private static final double HIDDEN = 1.0 / 3;

  private RankDistortion() {}

  /** Adds the raw figures to the ranked ones, with {@code _raw} after the name of each measure. */
  static void compare(Findings ranked, Findings raw, String measure) {
    Map<String, Map<String, Index>> onRanks = byOutput(ranked, measure);
    Map<String, List<String>> hidden = new LinkedHashMap<>();
    byOutput(raw, measure)
        .forEach(
            (output, before) ->
                hiddenFactors(before, onRanks.getOrDefault(output, Map.of()))
                    .forEach(
                        factor ->
                            hidden
                                .computeIfAbsent(factor, unused -> new ArrayList<>())
                                .add(output)));
    hidden.forEach(
        (factor, outputs) ->
            ranked.warn(
                "rank-distortion",
                String.format(
                    Locale.ROOT,
                    "Ranks hide %s: it matters to the raw values of %s (see %s_raw), but far less to their ranks."
                        + " Do not fix it on the strength of this analysis.",
                    factor,
                    Words.list(outputs),
                    measure)));
    for (Index index : raw.indices()) {
      Estimate estimate = new Estimate(index.value(), index.low(), index.high());
      ranked.add(index.output(), index.measure() + "_raw", index.factors(), estimate);
    }
  }

  private static Map<String, Map<String, Index>> byOutput(Findings findings, String measure) {
    Map<String, Map<String, Index>> outputs = new LinkedHashMap<>();
    for (Index index : findings.indices()) {
      if (index.measure().equals(measure)
          && index.factors().size() == 1
          && !Double.isNaN(index.value())) {
        outputs
            .computeIfAbsent(index.output(), unused -> new LinkedHashMap<>())
            .put(index.factors().get(0), index);
      }
    }
    return outputs;
  }

  private static List<String> hiddenFactors(Map<String, Index> raw, Map<String, Index> ranked) {
    double rawLead = lead(raw);
    double rankedLead = lead(ranked);
    List<String> hidden = new ArrayList<>();
    raw.forEach(
        (factor, before) -> {
          Index after = ranked.get(factor);
          double share = Math.abs(before.value()) / rawLead;
          boolean real = !before.hasInterval() || before.low() * before.high() > 0;
          if (after != null
              && real
              && share >= MATTERS
              && Math.abs(after.value()) / rankedLead < HIDDEN * share) {
            hidden.add(factor);
          }
        });
    return hidden;
  }

  private static double lead(Map<String, Index> indices) {
    return indices.values().stream()
        .mapToDouble(index -> Math.abs(index.value()))
        .max()
        .orElse(Double.NaN);
  }
}
