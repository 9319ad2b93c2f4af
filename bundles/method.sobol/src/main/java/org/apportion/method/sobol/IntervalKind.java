package org.apportion.method.sobol;

/** Where the intervals of Sobol' indices come from. */
enum IntervalKind {
  PERCENTILE("bootstrap percentile intervals"),
  MOMENT("bootstrap moment intervals"),
  PROBABLE_ERROR("intervals scaled from the probable error"),
  SCRAMBLES("intervals from independent scrambles"),
  NONE("no intervals");

  private final String words;

  IntervalKind(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  boolean resamples() {
    return this == PERCENTILE || this == MOMENT;
  }
}
