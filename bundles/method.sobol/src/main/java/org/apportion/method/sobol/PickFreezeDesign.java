package org.apportion.method.sobol;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apportion.api.Design;
import org.apportion.api.Factors;
import org.apportion.api.Layout;

/** Builds pick-freeze blocks from base points: A is their first k coordinates, and B the rest. */
final class PickFreezeDesign implements Design {
  private final PickFreeze shape;
  private final List<Design> points;

  /** For each factor, the rows of a block in which its value comes from B. */
  private final BitSet[] fromB;

  PickFreezeDesign(PickFreeze shape, Factors factors, List<Design> points) {
    this.shape = shape;
    this.points = points;
    fromB = new BitSet[factors.size()];
    for (int group = 0; group < shape.groups(); group++) {
      BitSet rows = rowsFromB(group);
      for (int factor : factors.groups().get(group).members()) {
        fromB[factor] = rows;
      }
    }
  }

  private BitSet rowsFromB(int group) {
    BitSet rows = new BitSet();
    rows.set(shape.rowB());
    rows.set(shape.rowAb(group));
    for (int set = shape.groups(); set < shape.sets(); set++) {
      rows.set(shape.rowAb(set), shape.members(set).contains(group));
    }
    if (shape.secondOrder()) {
      rows.set(shape.rowBa(0), shape.rowBa(shape.groups()));
      rows.clear(shape.rowBa(group));
    }
    return rows;
  }

  @Override
  public Layout layout() {
    return shape.layout();
  }

  @Override
  public int rows() {
    return points.get(0).rows() * points.size() * shape.size();
  }

  @Override
  public boolean extensible() {
    return points.get(0).extensible();
  }

  @Override
  public void fill(int first, int count, double[][] columns) {
    int size = shape.size();
    int factors = fromB.length;
    double[][] base = new double[2 * factors][1];
    int done = 0;
    while (done < count) {
      int block = (first + done) / size;
      int from = (first + done) % size;
      int to = Math.min(size, from + count - done);
      points.get(block % points.size()).fill(block / points.size(), 1, base);
      for (int factor = 0; factor < factors; factor++) {
        double[] column = columns[factor];
        Arrays.fill(column, done, done + to - from, base[factor][0]);
        BitSet rows = fromB[factor];
        for (int row = rows.nextSetBit(from);
            row >= 0 && row < to;
            row = rows.nextSetBit(row + 1)) {
          column[done + row - from] = base[factors + factor][0];
        }
      }
      done += to - from;
    }
  }
}
