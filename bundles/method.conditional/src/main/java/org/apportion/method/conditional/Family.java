package org.apportion.method.conditional;

import java.util.List;
import java.util.Optional;
import org.apportion.api.Context;
import org.apportion.numerics.sample.Column;

/** A kind of fit, which comes in resolutions: classes along each factor, or a degree. */
interface Family {
  /** What a resolution counts, for messages. */
  String unit();

  /** The resolution from which a fit sees any ordinary shape, so that its gains tell its error. */
  int trusted();

  /** The highest resolution with no more than so many parameters; 0 if there is none. */
  int finest(List<Column> columns, int parameters);

  /** Fits at these ascending resolutions, among which the data will choose. */
  List<Fit> ladder(List<Column> columns, int[] resolutions, Context context);

  /** The fit at a resolution that the user chose; none if it takes more parameters than these. */
  default Optional<Fit> fixed(
      List<Column> columns, int resolution, int parameters, Context context) {
    int levels = columns.stream().mapToInt(Column::levels).max().orElseThrow();
    return Math.min(resolution, levels) <= finest(columns, parameters)
        ? Optional.of(ladder(columns, new int[] {resolution}, context).get(0))
        : Optional.empty();
  }
}
