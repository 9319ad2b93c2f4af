package org.apportion.method.shapley;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apportion.numerics.sample.Parts;

/**
 * A weighted sum of standard normal factors x0, x1, ..., for which Var(E[Y | X_u]) is c_u' C_uu^-1
 * c_u with c = C w (Owen and Prieur 2017).
 *
 * @param links the rank correlation of each factor with the next
 */
record LinearGaussian(double[] weights, double[] links) {
  String study() {
    String factors =
        IntStream.range(0, weights.length)
            .mapToObj(i -> "x" + i + ": 'normal(0, 1)'")
            .collect(Collectors.joining(", "));
    String pairs =
        IntStream.range(0, links.length)
            .mapToObj(i -> "[x%s, x%s, %s]".formatted(i, i + 1, links[i]))
            .collect(Collectors.joining(", "));
    String formula =
        IntStream.range(0, weights.length)
            .mapToObj(i -> "(" + weights[i] + ") * x" + i)
            .collect(Collectors.joining(" + "));
    return "factors: {%s}\ncorrelations: [%s]\nmodel: {expression: '%s'}\n"
        .formatted(factors, pairs, formula);
  }

  /** The mean over the sizes of a set of the mean rise over the sets of that size. */
  double[] effects() {
    int count = weights.length;
    double[] closed = IntStream.range(0, 1 << count).mapToDouble(this::closed).toArray();
    double[] effects = new double[count];
    Arrays.setAll(
        effects,
        factor ->
            IntStream.range(0, count)
                    .mapToDouble(size -> meanRise(closed, 1 << factor, size))
                    .average()
                    .orElseThrow()
                / closed[closed.length - 1]);
    return effects;
  }

  private static double meanRise(double[] closed, int bit, int size) {
    return IntStream.range(0, closed.length)
        .filter(set -> (set & bit) == 0 && Integer.bitCount(set) == size)
        .mapToDouble(set -> closed[set | bit] - closed[set])
        .average()
        .orElseThrow();
  }

  private double closed(int set) {
    if (set == 0) {
      return 0;
    }
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(weights.length);
    for (int i = 0; i < links.length; i++) {
      matrix.setEntry(i, i + 1, 2 * Math.sin(Math.PI * links[i] / 6));
      matrix.setEntry(i + 1, i, matrix.getEntry(i, i + 1));
    }
    int[] members = IntStream.range(0, weights.length).filter(i -> (set >> i & 1) == 1).toArray();
    RealVector own = MatrixUtils.createRealVector(Parts.pick(matrix.operate(weights), members));
    return new LUDecomposition(matrix.getSubMatrix(members, members))
        .getSolver()
        .solve(own)
        .dotProduct(own);
  }
}
