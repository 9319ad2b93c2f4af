package org.apportion.method.fourier;

import java.util.List;
import java.util.function.IntFunction;
import org.apportion.api.Design;
import org.apportion.api.Layout;

/**
 * Curves on which every factor is periodic, a block each.
 *
 * @param length the points in a whole curve, of which a block may hold only the first half
 * @param waves from a block's number to the wave of each factor
 */
record CurveDesign(
    Layout layout, int rows, int length, SearchCurve shape, IntFunction<List<Wave>> waves)
    implements Design {
  @Override
  public void fill(int first, int count, double[][] columns) {
    int points = layout.blockSize();
    int done = 0;
    while (done < count) {
      int start = (first + done) % points;
      int size = Math.min(count - done, points - start);
      List<Wave> curve = waves.apply((first + done) / points);
      for (int factor = 0; factor < curve.size(); factor++) {
        for (int i = 0; i < size; i++) {
          columns[factor][done + i] = shape.from(curve.get(factor).at(start + i, length));
        }
      }
      done += size;
    }
  }
}
