package org.apportion.numerics.sample;

import java.util.stream.IntStream;

/**
 * Finds a point's nearest neighbour (Friedman, Bentley and Finkel 1977). A search ends after a set
 * number of points, so in many dimensions it finds a near neighbour in a time that does not grow.
 */
final class KdTree {
  private static final int LEAF = 8;
  private static final int MOST_VISITED = 512;

  private final double[][] points;

  /** The points' numbers, so arranged that each node is a range with its split in the middle. */
  private final int[] arranged;

  private final int[] axes;

  private int query;
  private int best;
  private double bestDistance;
  private int visited;

  /** Arranges points, each of which is an array of coordinates. One thread may use the tree. */
  KdTree(double[][] points) {
    this.points = points;
    arranged = IntStream.range(0, points.length).toArray();
    axes = new int[points.length];
    build(0, points.length);
  }

  /** The other point that is nearest to this one; there must be another. */
  int nearest(int point) {
    query = point;
    bestDistance = Double.POSITIVE_INFINITY;
    visited = 0;
    search(0, points.length);
    return best;
  }

  private void build(int from, int to) {
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      axes[middle] = widestAxis(from, to);
      select(from, to - 1, middle, axes[middle]);
      build(from, middle);
      build(middle + 1, to);
    }
  }

  private int widestAxis(int from, int to) {
    int step = Math.max(1, (to - from) / (4 * LEAF));
    int widest = 0;
    double widestRange = -1;
    for (int axis = 0; axis < points[0].length; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i += step) {
        least = Math.min(least, at(i, axis));
        most = Math.max(most, at(i, axis));
      }
      if (most - least > widestRange) {
        widestRange = most - least;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection: puts at {@code target} the point that belongs there along an axis. */
  private void select(int first, int last, int target, int axis) {
    int left = first;
    int right = last;
    while (left < right) {
      double pivot = at(target, axis);
      int i = left;
      int j = right;
      while (i <= j) {
        while (at(i, axis) < pivot) {
          i++;
        }
        while (at(j, axis) > pivot) {
          j--;
        }
        if (i <= j) {
          int kept = arranged[i];
          arranged[i++] = arranged[j];
          arranged[j--] = kept;
        }
      }
      left = j < target ? i : left;
      right = target < i ? j : right;
    }
  }

  private void search(int from, int to) {
    if (to - from <= LEAF) {
      for (int i = from; i < to; i++) {
        visit(arranged[i]);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double offset = points[query][axes[middle]] - at(middle, axes[middle]);
    boolean below = offset < 0;
    search(below ? from : middle + 1, below ? middle : to);
    if (offset * offset < bestDistance && visited < MOST_VISITED) {
      visit(arranged[middle]);
      search(below ? middle + 1 : from, below ? to : middle);
    }
  }

  private void visit(int point) {
    double[] a = points[query];
    double[] b = points[point];
    double distance = 0;
    for (int axis = 0; axis < a.length; axis++) {
      distance += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    visited++;
    if (distance < bestDistance && point != query) {
      bestDistance = distance;
      best = point;
    }
  }

  private double at(int position, int axis) {
    return points[arranged[position]][axis];
  }
}
