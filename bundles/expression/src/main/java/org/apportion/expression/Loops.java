package org.apportion.expression;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Loops over the first n rows, which leave their result in {@code a}. Each is a method of its own,
 * with one index for all its arrays, because that is the shape that the JIT compiler vectorises.
 */
final class Loops {
  private Loops() {}

  static void add(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      a[i] += b[i];
    }
  }

  static void add(double[] a, double k, int n) {
    for (int i = 0; i < n; i++) {
      a[i] += k;
    }
  }

  static void subtract(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      a[i] -= b[i];
    }
  }

  static void subtractFrom(double[] a, double k, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = k - a[i];
    }
  }

  static void multiply(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      a[i] *= b[i];
    }
  }

  static void multiply(double[] a, double k, int n) {
    for (int i = 0; i < n; i++) {
      a[i] *= k;
    }
  }

  static void divide(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      a[i] /= b[i];
    }
  }

  static void divide(double[] a, double k, int n) {
    for (int i = 0; i < n; i++) {
      a[i] /= k;
    }
  }

  static void divideInto(double[] a, double k, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = k / a[i];
    }
  }

  static void min(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = Math.min(a[i], b[i]);
    }
  }

  static void max(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = Math.max(a[i], b[i]);
    }
  }

  static void abs(double[] a, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = Math.abs(a[i]);
    }
  }

  static void sqrt(double[] a, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = Math.sqrt(a[i]);
    }
  }

  /** Takes b where a is true and c where it is false; a NaN stays. */
  static void choose(double[] a, double[] b, double[] c, int n) {
    for (int i = 0; i < n; i++) {
      if (!Double.isNaN(a[i])) {
        a[i] = a[i] != 0 ? b[i] : c[i];
      }
    }
  }

  /** Replaces positions by their entries in the table, and anything else by NaN. */
  static void lookUp(double[] a, double[] table, int n) {
    for (int i = 0; i < n; i++) {
      int position = (int) a[i];
      a[i] =
          position == a[i] && position >= 0 && position < table.length
              ? table[position]
              : Double.NaN;
    }
  }

  static void map(double[] a, DoubleUnaryOperator function, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = function.applyAsDouble(a[i]);
    }
  }

  static void map(double[] a, double[] b, DoubleBinaryOperator function, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = function.applyAsDouble(a[i], b[i]);
    }
  }

  /** Raises to a whole power other than 0 by repeated squaring. */
  static void power(double[] a, int exponent, double[] spare, int n) {
    int size = Math.abs(exponent);
    if (Integer.bitCount(size) > 1) {
      System.arraycopy(a, 0, spare, 0, n);
    }
    for (int bit = Integer.highestOneBit(size) / 2; bit > 0; bit /= 2) {
      multiply(a, a, n);
      if ((size & bit) != 0) {
        multiply(a, spare, n);
      }
    }
    if (exponent < 0) {
      divideInto(a, 1, n);
    }
  }
}
