package org.apportion.method.screening;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Layout;

/** Trajectories, one to a block. */
record MorrisDesign(
    Factors factors, int trajectories, IntFunction<Trajectory> trajectory, boolean extensible)
    implements Design {
  @Override
  public Layout layout() {
    return new Layout(MorrisSampler.KIND, factors.groups().size() + 1, Map.of(Layout.GRID, "true"));
  }

  @Override
  public int rows() {
    return trajectories * (factors.groups().size() + 1);
  }

  @Override
  public void fill(int first, int count, double[][] columns) {
    int size = factors.groups().size() + 1;
    for (int block = first / size; block * size < first + count; block++) {
      Trajectory path = trajectory.apply(block);
      int start = block * size - first;
      int from = Math.max(0, start);
      int to = Math.min(count, start + size);
      for (int step = 0; step < path.order().length; step++) {
        int moved = Math.max(from, Math.min(to, start + step + 1));
        for (int factor : factors.groups().get(path.order()[step]).members()) {
          Arrays.fill(columns[factor], from, moved, path.start()[factor]);
          Arrays.fill(columns[factor], moved, to, path.end()[factor]);
        }
      }
    }
  }
}
