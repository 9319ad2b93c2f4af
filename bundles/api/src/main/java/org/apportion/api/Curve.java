package org.apportion.api;

/**
 * Diagnostic data to plot, such as a spectrum. Curves with the same output, method and title share
 * a chart.
 *
 * @param label what sets this curve apart from the others of its chart
 */
public record Curve(String title, String label, Style style, Axis x, Axis y) {
  /** How the points are best drawn. */
  public enum Style {
    LINE,
    POINTS,
    BARS
  }

  /** One coordinate of the points. */
  public record Axis(String label, double[] values) {}

  /** A curve with the output and the method that it describes. */
  public record Of(String output, String method, Curve curve) {}
}
