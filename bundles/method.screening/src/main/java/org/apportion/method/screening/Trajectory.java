package org.apportion.method.screening;

import java.util.List;
import java.util.SplittableRandom;
import org.apportion.api.Factors;
import org.apportion.numerics.Ranks;

/**
 * One trajectory of Morris' design in the unit cube: from its start, each group moves once.
 *
 * @param start each factor's coordinate before it moves
 * @param end and after
 * @param order the groups, in the order in which they move
 */
record Trajectory(double[] start, double[] end, int[] order) {
  static Trajectory draw(Factors factors, List<Moves> moves, SplittableRandom random) {
    double[] start = new double[factors.size()];
    double[] end = new double[factors.size()];
    for (int factor = 0; factor < start.length; factor++) {
      double[] pair = moves.get(factor).draw(random);
      int first = random.nextInt(2);
      start[factor] = pair[first];
      end[factor] = pair[1 - first];
    }
    return new Trajectory(start, end, Ranks.shuffled(factors.groups().size(), random));
  }
}
