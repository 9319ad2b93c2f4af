package org.apportion.method.stairs;

import java.util.Arrays;
import java.util.Map;
import org.apportion.api.BadInputException;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Layout;
import org.apportion.api.Options;
import org.apportion.api.Sampler;
import org.osgi.service.component.annotations.Component;

/**
 * Winding stairs (Jansen, Rossing and Daamen 1994): a chain of runs, each of which draws one group
 * anew, in turn. A block is one turn, from one random point to the next. The points are plain
 * random ones, since quasi-random points depend on their neighbours, which would bias every index.
 */
@Component(property = "name=winding-stairs")
public final class StairsSampler implements Sampler {
  static final String KIND = "winding-stairs";

  @Override
  public String description() {
    return "A chain of runs that draws one factor or group anew at each step";
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Design design(Factors factors, int budget, Options options, Context context) {
    int groups = factors.groups().size();
    if (budget / groups < Windows.LEAST_TURNS) {
      throw new BadInputException(
          "a budget of %s runs is too small for winding stairs, which take %s runs a turn here"
              .formatted(budget, groups),
          "The least that works is --runs %s; useful intervals start near --runs %s."
              .formatted(Windows.LEAST_TURNS * groups, 512L * groups));
    }
    return new Stairs(factors, budget / groups, context);
  }

  /** Row j of turn t has the groups up to j from point t + 1, and the others from point t. */
  private record Stairs(Factors factors, int turns, Context context) implements Design {
    @Override
    public Layout layout() {
      int groups = factors.groups().size();
      return new Layout(KIND, groups, Map.of(Layout.PLAIN_ROWS, String.valueOf(groups - 1)));
    }

    @Override
    public int rows() {
      return turns * factors.groups().size();
    }

    @Override
    public boolean extensible() {
      return true;
    }

    @Override
    public void fill(int first, int count, double[][] columns) {
      int groups = factors.groups().size();
      double[] next = point(first / groups);
      for (int turn = first / groups; turn * groups < first + count; turn++) {
        double[] last = next;
        next = point(turn + 1);
        int start = turn * groups - first;
        int from = Math.max(0, start);
        int to = Math.min(count, start + groups);
        for (int group = 0; group < groups; group++) {
          int drawn = Math.max(from, Math.min(to, start + group));
          for (int factor : factors.groups().get(group).members()) {
            Arrays.fill(columns[factor], from, drawn, last[factor]);
            Arrays.fill(columns[factor], drawn, to, next[factor]);
          }
        }
      }
    }

    private double[] point(int number) {
      return context.random("stairs point", number).doubles(factors.size()).toArray();
    }
  }
}
