package org.apportion.method.fourier;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The discrete Fourier transform of one length. Commons Math takes powers of two; other lengths
 * become a convolution with a chirp (Bluestein's algorithm). Safe to share between threads.
 */
final class Fourier {
  private final int length;

  /** Real and imaginary parts of exp(i pi j^2 / length); empty for a power of two. */
  private final double[][] chirp;

  /** The transform of the chirp, wrapped around a power of two. */
  private final double[][] kernel;

  Fourier(int length) {
    this.length = length;
    boolean direct = Integer.bitCount(length) == 1;
    int padded = direct ? 0 : Integer.highestOneBit(length) * 4;
    chirp = new double[2][direct ? 0 : length];
    kernel = new double[2][padded];
    if (!direct) {
      for (int j = 0; j < length; j++) {
        double angle = Math.PI * ((long) j * j % (2L * length)) / length;
        chirp[0][j] = Math.cos(angle);
        chirp[1][j] = Math.sin(angle);
        for (int part = 0; part < 2; part++) {
          kernel[part][j] = chirp[part][j];
          kernel[part][(padded - j) % padded] = chirp[part][j];
        }
      }
      inPlace(kernel, TransformType.FORWARD);
    }
  }

  int length() {
    return length;
  }

  /** Replaces each z(f) by the sum over j of z(j) exp(-2 pi i f j / length). */
  void transform(double[] re, double[] im) {
    if (chirp[0].length == 0) {
      inPlace(new double[][] {re, im}, TransformType.FORWARD);
      return;
    }
    int padded = kernel[0].length;
    double[][] work = {Arrays.copyOf(re, padded), Arrays.copyOf(im, padded)};
    multiply(work, chirp, -1);
    inPlace(work, TransformType.FORWARD);
    multiply(work, kernel, 1);
    inPlace(work, TransformType.INVERSE);
    multiply(work, chirp, -1);
    System.arraycopy(work[0], 0, re, 0, length);
    System.arraycopy(work[1], 0, im, 0, length);
  }

  /** Multiplies by the factors, or with a sign of -1 by their conjugates. */
  private static void multiply(double[][] values, double[][] factors, int sign) {
    for (int j = 0; j < factors[0].length; j++) {
      double re = values[0][j];
      double im = values[1][j];
      values[0][j] = re * factors[0][j] - sign * im * factors[1][j];
      values[1][j] = im * factors[0][j] + sign * re * factors[1][j];
    }
  }

  private static void inPlace(double[][] values, TransformType type) {
    FastFourierTransformer.transformInPlace(values, DftNormalization.STANDARD, type);
  }
}
