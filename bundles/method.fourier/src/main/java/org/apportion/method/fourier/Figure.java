package org.apportion.method.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.apportion.api.Estimate;
import org.apportion.numerics.Intervals;

/**
 * An index as a function of replicate curves. Its interval is Tukey's jackknife over whole
 * replicates, widened to both ends of its {@link Bracket}. The points of a curve are never
 * resampled.
 */
final class Figure {
  /** Leaves out no part. */
  private static final int NONE = -1;

  /** With more replicates than this, several are left out at a time. */
  private static final int MOST_PARTS = 32;

  private final int[] parts;
  private final IntFunction<Bracket> without;

  private Figure(int[] parts, IntFunction<Bracket> without) {
    this.parts = parts;
    this.without = without;
  }

  /** A formula on these curves; undefined if there are none. */
  static <T> Figure of(
      List<T> curves, ToIntFunction<T> replicate, Function<List<T>, Bracket> formula) {
    ToIntFunction<T> part = curve -> replicate.applyAsInt(curve) % MOST_PARTS;
    return new Figure(
        curves.stream().mapToInt(part).distinct().toArray(),
        left -> {
          List<T> kept = curves.stream().filter(curve -> part.applyAsInt(curve) != left).toList();
          return kept.isEmpty() ? Bracket.UNDEFINED : formula.apply(kept);
        });
  }

  /** The sum of two indices, which may rest on the same replicates. */
  Figure plus(Figure other) {
    return new Figure(
        parts.length <= other.parts.length ? parts : other.parts,
        left -> without.apply(left).plus(other.without.apply(left)));
  }

  /** Reports the value of another figure, and keeps these bounds. */
  Figure reporting(Figure other) {
    return new Figure(
        parts, left -> without.apply(left).reporting(other.without.apply(left).value(), 1));
  }

  /** The index with its interval; there is none from a single replicate. */
  Estimate estimate(double confidence) {
    Bracket whole = without.apply(NONE);
    if (parts.length < 2) {
      return Estimate.of(whole.value());
    }
    List<Bracket> leftOut = Arrays.stream(parts).mapToObj(without).toList();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (ToDoubleFunction<Bracket> end :
        List.<ToDoubleFunction<Bracket>>of(Bracket::low, Bracket::value, Bracket::high)) {
      double[] values = leftOut.stream().mapToDouble(end).toArray();
      Estimate interval = Intervals.jackknife(end.applyAsDouble(whole), values, confidence);
      low = Math.min(low, interval.low());
      high = Math.max(high, interval.high());
    }
    return new Estimate(whole.value(), low, high);
  }
}
