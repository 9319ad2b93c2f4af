package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Layout;
import org.apportion.numerics.Ranks;

/**
 * Extended FAST for groups. A curve has P Q points, for primes P < Q. The group's members take
 * random multiples of Q as frequencies, and the other factors random multiples of P. Whatever
 * depends on the group alone then lies at multiples of Q, whatever does not depend on it at
 * multiples of P, and their interaction elsewhere.
 *
 * <p>An interaction within the group cancels to frequency 0 with a chance of at most 1 / (P - 3),
 * and likewise outside it. The intervals allow for that.
 */
final class GroupCurves {
  private static final int LEAST_PRIME = 7;
  static final int LEAST_POINTS = 7 * 11;

  private GroupCurves() {}

  /**
   * Makes the design from so many runs for each group.
   *
   * @param more whether runs that the primes leave over may go to further curves
   */
  static Design design(Factors factors, int each, int curves, boolean more, Context context) {
    int most = each / curves;
    int p = primeUpTo((int) Math.sqrt(most));
    int smaller = p > LEAST_PRIME && primeUpTo(most / p) == p ? primeUpTo(p - 1) : p;
    int larger = primeUpTo(most / smaller);
    int points = smaller * larger;
    int count = factors.groups().size();
    long seed = context.random("phases", 0).nextLong();
    Layout layout = new EfastPlan(count, points, larger, 0, seed, List.of()).layout();
    IntFunction<List<Wave>> waves =
        curve -> {
          SplittableRandom random = Common.random(seed, curve);
          int[] members = factors.groups().get(curve % count).members();
          // A multiple and its negative are the same wave, so only half of them are drawn.
          int[] inside = Ranks.shuffled(smaller / 2, random);
          int[] outside = Ranks.shuffled(larger / 2, random);
          List<Wave> all = new ArrayList<>();
          int others = 0;
          for (int factor = 0; factor < factors.size(); factor++) {
            int member = Arrays.binarySearch(members, factor);
            int frequency =
                member >= 0
                    ? larger * (1 + inside[member % inside.length])
                    : smaller * (1 + outside[others++ % outside.length]);
            all.add(Wave.shifted(frequency, random));
          }
          return all;
        };
    int replicates = more ? each / points : curves;
    return new CurveDesign(layout, replicates * count * points, points, SearchCurve.SHIFTED, waves);
  }

  /** The group's closed index. */
  static Figure closed(List<Spectrum> curves, int larger) {
    return Figure.of(curves, Spectrum::replicate, kept -> closed(kept, larger, true));
  }

  /** The group's total index: one less the closed index of the other factors. */
  static Figure total(List<Spectrum> curves, int larger) {
    return Figure.of(curves, Spectrum::replicate, kept -> closed(kept, larger, false).complement());
  }

  private static Bracket closed(List<Spectrum> curves, int larger, boolean ofGroup) {
    int smaller = curves.get(0).length() / larger;
    int period = ofGroup ? smaller : larger;
    int otherPeriod = ofGroup ? larger : smaller;
    double own = multiples(curves, otherPeriod);
    double other = multiples(curves, period);
    double along = Spectrum.mean(curves, Spectrum::variance);
    double between = Spectrum.betweenCurves(curves);
    // Of the shifts between curves, each side is held to what it can have lost there.
    double ownLoss = own / (period - 3);
    double otherLoss = other / (otherPeriod - 3);
    double least = Math.max(0, between - otherLoss);
    double most = Math.min(between, ownLoss);
    double gain = (along - own - other) / (otherPeriod - 3);
    double lost = ownLoss + otherLoss > 0 ? between * ownLoss / (ownLoss + otherLoss) : 0;
    return new Bracket(own - gain + Math.min(least, lost), own + lost, own + Math.max(most, lost))
        .over(along + between);
  }

  private static double multiples(List<Spectrum> curves, int step) {
    return Spectrum.mean(
        curves,
        curve ->
            IntStream.rangeClosed(1, curve.highest() / step)
                .mapToDouble(m -> curve.power((long) m * step))
                .sum());
  }

  /** The largest prime that is not above a number of at least 2. */
  static int primeUpTo(int number) {
    int prime = number;
    while (!Primes.isPrime(prime)) {
      prime--;
    }
    return prime;
  }
}
