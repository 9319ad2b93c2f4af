package org.apportion.model.benchmark;

/**
 * The complex arithmetic of Laplace transforms. Commons Math's guards every step against NaN and
 * overflow, which would be most of the cost of a run of Level E.
 */
record Complex(double re, double im) {
  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex plus(double real) {
    return new Complex(re + real, im);
  }

  Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex times(double real) {
    return new Complex(re * real, im * real);
  }

  Complex over(Complex other) {
    double scale = 1 / (other.re * other.re + other.im * other.im);
    return new Complex(
        (re * other.re + im * other.im) * scale, (im * other.re - re * other.im) * scale);
  }

  /** The root whose real part is positive. Not for the negative real axis, or 0. */
  Complex sqrt() {
    double larger = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
    double smaller = Math.abs(im) / (2 * larger);
    return new Complex(re >= 0 ? larger : smaller, Math.copySign(re >= 0 ? smaller : larger, im));
  }

  Complex exp() {
    double size = Math.exp(re);
    return new Complex(size * Math.cos(im), size * Math.sin(im));
  }
}
