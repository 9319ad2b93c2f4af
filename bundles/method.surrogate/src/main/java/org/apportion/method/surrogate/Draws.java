package org.apportion.method.surrogate;

import java.util.Arrays;

/**
 * Draws one factor from the nodes of its rule.
 *
 * @param reached for each node, the probability of drawing it or an earlier one
 * @param weights for each node, its probability under the law over that of drawing it
 */
record Draws(Axis axis, double[] reached, double[] weights) {
  /** Draws by the law. */
  static Draws of(Axis axis) {
    return tilted(axis, Vectors.filled(axis.weights().length, 1));
  }

  /** Draws by the law times a positive function of the nodes. */
  static Draws tilted(Axis axis, double[] tilt) {
    double whole = Vectors.dot(axis.weights(), tilt);
    double[] reached = Vectors.times(Vectors.times(axis.weights(), tilt), 1 / whole);
    for (int i = 1; i < reached.length; i++) {
      reached[i] += reached[i - 1];
    }
    double[] weights = Vectors.filled(tilt.length, whole);
    Vectors.divide(weights, tilt);
    return new Draws(axis, reached, weights);
  }

  /** The nodes for these uniform numbers. */
  int[] nodes(double[] uniform) {
    int[] nodes = new int[uniform.length];
    for (int i = 0; i < nodes.length; i++) {
      int found = Arrays.binarySearch(reached, uniform[i]);
      nodes[i] = Math.min(reached.length - 1, found < 0 ? -found - 1 : found);
    }
    return nodes;
  }
}
