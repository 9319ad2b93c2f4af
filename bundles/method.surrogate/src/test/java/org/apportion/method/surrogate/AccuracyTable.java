package org.apportion.method.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/**
 * Measures auto beside the Sobol' method on every known model, and prints the table of
 * docs/methods/auto.md. It takes minutes, so it runs only when it is named.
 */
class AccuracyTable {
  private static final int BASE_POINTS = Integer.getInteger("points", 64);
  private static final int SEEDS = Integer.getInteger("seeds", 2);
  private static final int SOBOL_SEEDS = 16;

  @Test
  void autoMeetsItsTargets() {
    List<Row> rows = new ArrayList<>();
    for (Known model : Known.ALL) {
      int runs = model.runs(BASE_POINTS);
      Row row =
          new Row(
              model.score("auto", runs, SEEDS),
              model.score("{sobol: {resamples: 200}}", runs, SOBOL_SEEDS));
      rows.add(row);
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %,d | %.4f | %.3f | %.4f | %.3f | %.0f%% |%n",
          model.name(),
          model.kind(),
          runs,
          row.auto.error(),
          row.sobol.error(),
          row.auto.width(),
          row.sobol.width(),
          100 * row.auto.coverage());
    }
    double gain = Known.median(rows.stream().mapToDouble(Row::gain).toArray());
    double narrower = Known.median(rows.stream().mapToDouble(Row::narrower).toArray());
    double coverage = rows.stream().mapToDouble(row -> row.auto.coverage()).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "Error %.0f times lower, intervals %.0f times narrower, coverage %.1f%%%n",
        gain,
        narrower,
        100 * coverage);
    assertThat(gain).isGreaterThan(30);
    assertThat(narrower).isGreaterThan(3);
    assertThat(coverage).isGreaterThan(0.9);
  }

  private record Row(Known.Score auto, Known.Score sobol) {
    double gain() {
      return sobol.error() / auto.error();
    }

    double narrower() {
      return sobol.width() / auto.width();
    }
  }
}
