package org.apportion.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apportion.api.Estimate;
import org.apportion.api.Findings;
import org.apportion.api.Index;
import org.apportion.numerics.Numbers;
import org.apportion.numerics.Series;

/**
 * Sets the raw figures beside those on ranks, and warns where ranks hide a factor, as they do one
 * that acts mostly through interactions (Saltelli and Sobol' 1995).
 */
final class RankDistortion {
  /** A factor matters if its raw figure is at least this share of the leading factor's. */
  private static final double MATTERS = 0.2;

  /** It is hidden if that share falls to less than this part of itself on ranks. */
  private static final double HIDDEN = 1.0 / 3;

  /** A figure that matters on the raw values, and the same one on ranks. */
  private record Fall(Index raw, Index ranked) {
    double size() {
      return Math.abs(raw.value()) - Math.abs(ranked.value());
    }

    String factor() {
      return raw.factors().get(0);
    }

    boolean ofOneStep() {
      return !Series.isAggregate(raw.output()) && !Series.step(raw.output()).isEmpty();
    }
  }

  private RankDistortion() {}

  /** Adds the raw figures to the ranked ones, with {@code _raw} after the name of each measure. */
  static void compare(Findings ranked, Findings raw, String measure) {
    Map<String, Map<String, Index>> onRanks = byOutput(ranked, measure);
    List<Fall> falls = new ArrayList<>();
    byOutput(raw, measure)
        .forEach(
            (output, before) ->
                falls.addAll(falls(before, onRanks.getOrDefault(output, Map.of()))));
    // A whole series says more than one of its steps, whose raw figures may be mostly noise.
    falls.sort(Comparator.comparing(Fall::ofOneStep).thenComparingDouble(fall -> -fall.size()));
    falls.stream()
        .collect(Collectors.groupingBy(Fall::factor, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(ofFactor -> ranked.warn("rank-distortion", message(ofFactor)));
    raw.warnings().stream()
        .filter(Convergence::asksForRuns)
        .findFirst()
        .ifPresent(
            doubt ->
                ranked.warn(
                    "raw-unreliable",
                    "The measures that end in _raw are in doubt. " + doubt.message()));
    for (Index index : raw.indices()) {
      Estimate estimate = new Estimate(index.value(), index.low(), index.high());
      ranked.add(index.output(), index.measure() + "_raw", index.factors(), estimate);
    }
  }

  private static String message(List<Fall> falls) {
    Fall worst = falls.get(0);
    return "Ranks hide %s: its %s on %s is %s for the raw values, but %s for their ranks%s. Do not fix it on the strength of this analysis."
        .formatted(
            worst.factor(),
            worst.raw().measure(),
            worst.raw().output(),
            Numbers.significant(worst.raw().value(), 2),
            Numbers.significant(worst.ranked().value(), 2),
            falls.size() > 1
                ? ", and it falls so on " + (falls.size() - 1) + " more of the outputs"
                : "");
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

  private static List<Fall> falls(Map<String, Index> raw, Map<String, Index> ranked) {
    double rawLead = lead(raw);
    double rankedLead = lead(ranked);
    List<Fall> falls = new ArrayList<>();
    raw.forEach(
        (factor, before) -> {
          Index after = ranked.get(factor);
          double share = Math.abs(before.value()) / rawLead;
          boolean real = !before.hasInterval() || before.low() * before.high() > 0;
          if (after != null
              && real
              && share >= MATTERS
              && Math.abs(after.value()) / rankedLead < HIDDEN * share) {
            falls.add(new Fall(before, after));
          }
        });
    return falls;
  }

  private static double lead(Map<String, Index> indices) {
    return indices.values().stream()
        .mapToDouble(index -> Math.abs(index.value()))
        .max()
        .orElse(Double.NaN);
  }
}
