package org.apportion.method.conditional;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.Partition;

/**
 * Fits of doubling resolution on some columns, from which each output chooses: the one after the
 * coarsest that no finer one beats. The step beyond keeps the bias well below the sampling error.
 */
final class Ladder {
  private static final int ROWS_A_PARAMETER = 4;
  private static final int USUALLY_TRUSTED = 8;

  /** Quasi-random points fill small cells in patterns, so their cells are kept large. */
  private static final int QUASI_RANDOM_ROWS_A_PARAMETER = 32;

  private final List<Fit> fits;
  private final int[] resolutions;
  private final boolean exact;
  private final boolean trusted;

  /**
   * The fit that an output chose.
   *
   * @param resolution 0 for a class at each level
   * @param gain the greater gain of the steps to it and from it. What it still misses is about as
   *     much at a jump, and a third as much of a smooth effect.
   * @param trusted whether the ladder reaches high enough for that rule to hold
   */
  record Chosen(Explained explained, int resolution, double gain, boolean trusted) {}

  private Ladder(List<Fit> fits, int[] resolutions, boolean exact, boolean trusted) {
    this.fits = fits;
    this.resolutions = resolutions;
    this.exact = exact;
    this.trusted = trusted;
  }

  /**
   * The ladder that the rows can bear; none if they bear fewer than two steps.
   *
   * @param safe for quasi-random points, the highest resolution that shows no pattern
   */
  static Optional<Ladder> of(
      Family family, List<Column> columns, OptionalInt safe, Context context) {
    int rows = columns.get(0).rows();
    if (columns.stream().allMatch(Column::isDiscrete)) {
      Partition levels = Partition.grid(columns, rows);
      boolean labels = columns.stream().allMatch(Column::isCategorical);
      if (levels.count() <= rows / (labels ? 2 : ROWS_A_PARAMETER)) {
        return Optional.of(new Ladder(List.of(new ClassMeans(levels)), new int[] {0}, true, true));
      }
    }
    boolean alone = columns.size() == 1;
    int each = safe.isPresent() && !alone ? QUASI_RANDOM_ROWS_A_PARAMETER : ROWS_A_PARAMETER;
    // A fit that is trusted with fewer classes sees as much finer detail within them.
    int unpatterned =
        safe.isPresent() ? safe.getAsInt() / USUALLY_TRUSTED * family.trusted() : rows;
    int top = Math.min(family.finest(columns, rows / each), unpatterned);
    if (top < (alone ? 1 : 2) || columns.stream().allMatch(Column::isCategorical)) {
      return Optional.empty();
    }
    // A weak effect cannot show that it needs a fine fit, so more rows also raise the lowest step.
    double lowest =
        family.trusted() / 2.0 * (alone ? Math.max(1, Math.cbrt(rows) / USUALLY_TRUSTED) : 1);
    boolean exact = alone && top >= columns.get(0).levels();
    int[] resolutions = alone && !exact ? doublings(lowest, top) : halves(top, lowest);
    List<Fit> fits = family.ladder(columns, resolutions, context);
    return Optional.of(new Ladder(fits, resolutions, exact, alone || top >= family.trusted()));
  }

  /** Chooses for an output that has mean 0 and mean square 1. */
  Chosen choose(double[] output, boolean quasiRandom) {
    List<Explained> steps =
        fits.stream().map(fit -> new Explained(fit, output, quasiRandom)).toList();
    int last = steps.size() - 1;
    int enough = 0;
    while (isBeaten(steps, enough)) {
      enough++;
    }
    int chosen = Math.min(last, enough + 1);
    double value = steps.get(chosen).ecv();
    double lastGain = value - steps.get(Math.max(0, chosen - 1)).ecv();
    double nextGain = steps.get(Math.min(last, chosen + 1)).ecv() - value;
    double gain = exact && chosen == last ? 0 : Math.max(0, Math.max(lastGain, nextGain));
    return new Chosen(steps.get(chosen), resolutions[chosen], gain, trusted);
  }

  private static boolean isBeaten(List<Explained> steps, int step) {
    return steps.stream().skip(step + 1L).anyMatch(finer -> finer.beats(steps.get(step)));
  }

  private static int[] halves(int top, double lowest) {
    Deque<Integer> resolutions = new ArrayDeque<>(List.of(top));
    for (int next = top / 2; next > 0 && (next >= lowest || resolutions.size() < 2); next /= 2) {
      resolutions.addFirst(next);
    }
    return resolutions.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Each step splits the classes of the one before, so that it cannot miss more of a jump. */
  private static int[] doublings(double lowest, int top) {
    int[] halves = halves(top, lowest);
    return IntStream.range(0, halves.length).map(step -> halves[0] << step).toArray();
  }
}
