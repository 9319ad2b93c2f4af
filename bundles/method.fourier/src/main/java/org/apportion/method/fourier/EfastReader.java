package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.DesignReader;
import org.apportion.api.Table;
import org.apportion.numerics.Ranks;
import org.osgi.service.component.annotations.Component;

/**
 * Recognises SALib's design for extended FAST: a block of rows for each factor, in which that
 * factor oscillates fast and the others slowly. Several such designs may follow each other, as
 * replicates. Only the order of each column's values is used, so the factors' laws need not be
 * known.
 */
@Component(property = "name=salib-efast")
public final class EfastReader implements DesignReader {
  /** A block has more than 4 M^2 rows, with M at least 2. */
  private static final int LEAST_POINTS = 16;

  /** In so few rows a slow factor turns at most twice. */
  private static final int GLANCE_TURNS = 2;

  /** The fast factor turns at least 2 M times as often as any other. */
  private static final int LEAST_CONTRAST = 3;

  /** A damaged design is known by stretches of so many swings of the fast factor. */
  private static final int STRETCH = 12;

  /** How far a value's rank may stray from the wave, as a share of the block, besides ties. */
  private static final double TOLERANCE = 0.005;

  @Override
  public String description() {
    return "SALib's design for extended FAST";
  }

  @Override
  public Optional<Reading> read(Table table, Context context) {
    double[][] columns = table.inputs();
    int count = columns.length;
    if (count < 2
        || table.rows() < 2 * LEAST_POINTS
        || mostTurns(columns, 0, 0, LEAST_POINTS) > GLANCE_TURNS) {
      return Optional.empty();
    }
    for (int blocks = count; blocks <= table.rows() / LEAST_POINTS; blocks += count) {
      context.checkCancelled();
      if (table.rows() % blocks == 0) {
        Optional<EfastPlan> plan = plan(columns, table.rows() / blocks);
        if (plan.isPresent()) {
          return plan.map(found -> reading(table, found));
        }
      }
    }
    if (isDamaged(columns)) {
      throw new BadInputException(
          table.places().apply(0),
          "the table starts like SALib's eFAST design, but its %s rows are not whole curves for %s factors"
              .formatted(table.rows(), count),
          "Keep every row of the sample in its order, with NaN as the result of a failed run, and"
              + " check which columns were taken as inputs.");
    }
    return Optional.empty();
  }

  private static Reading reading(Table table, EfastPlan plan) {
    int replicates = plan.phases().size() / plan.groups();
    // One design gets SALib's own figures. Replicates allow the corrected ones.
    Choice method = Choice.of("efast");
    return new Reading(
        "SALib's eFAST design with %s for each factor"
            .formatted(Account.curves(replicates, plan.points())),
        table.factors().ungrouped(),
        plan.layout(),
        IntStream.range(0, table.rows()).toArray(),
        replicates > 1
            ? method
            : method.with(Common.HARMONICS.name(), String.valueOf(plan.order())));
  }

  /** The design, if the table has blocks of this size. */
  private static Optional<EfastPlan> plan(double[][] columns, int points) {
    int blocks = columns[0].length / points;
    for (int block = 0; block < blocks; block++) {
      int fast = block % columns.length;
      int from = block * points;
      int slow = mostTurns(columns, fast, from, from + points);
      if (turns(columns[fast], from, from + points).length < LEAST_CONTRAST * Math.max(1, slow)) {
        return Optional.empty();
      }
    }
    Fourier fourier = new Fourier(points);
    List<Wave> waves = new ArrayList<>();
    for (int block = 0; block < blocks; block++) {
      double[] column = columns[block % columns.length];
      Optional<Wave> wave =
          wave(Arrays.copyOfRange(column, block * points, (block + 1) * points), fourier);
      if (wave.isEmpty() || (block > 0 && wave.get().frequency() != waves.get(0).frequency())) {
        return Optional.empty();
      }
      waves.add(wave.get());
    }
    int high = waves.get(0).frequency();
    List<Double> phases = waves.stream().map(Wave::phase).toList();
    return Optional.of(
        new EfastPlan(columns.length, points, high, (points - 1) / (2 * high), 0, phases));
  }

  /** The wave of which the values are a rising function, if there is one. */
  private static Optional<Wave> wave(double[] values, Fourier fourier) {
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    int points = values.length;
    Spectrum spectrum = new Spectrum(0, Ranks.of(values), fourier);
    int frequency =
        IntStream.rangeClosed(1, spectrum.highest())
            .boxed()
            .max(Comparator.comparingDouble(f -> spectrum.power(f.longValue())))
            .orElseThrow();
    double phase = Math.atan2(-spectrum.im(frequency), -spectrum.re(frequency)) / (2 * Math.PI);
    Wave wave = new Wave(frequency, phase);
    // SALib's blocks have up to 2 M rows more than 2 M w, so a value comes at most 2 M times.
    int order = (points - 1) / (2 * frequency);
    int repeats = ArithmeticUtils.gcd(frequency, points);
    if (repeats > 2 * order) {
      return Optional.empty();
    }
    // Ranks tell the phase only to within a step.
    double tolerance = TOLERANCE + 2.0 * repeats / points;
    int[] sorted = Ranks.order(values);
    double belowThisValue = 0;
    double soFar = 0;
    for (int rank = 0; rank < points; rank++) {
      if (rank > 0 && values[sorted[rank]] > values[sorted[rank - 1]]) {
        belowThisValue = soFar;
      }
      double quantile = wave.at(sorted[rank], points);
      if (quantile < belowThisValue - tolerance) {
        return Optional.empty();
      }
      soFar = Math.max(soFar, quantile);
    }
    return Optional.of(wave);
  }

  /** Whether the first factor starts fast, and the second takes over at the same pace later. */
  private static boolean isDamaged(double[][] columns) {
    int rows = columns[0].length;
    int[] first = turns(columns[0], 0, rows);
    int swing = first.length < STRETCH ? 0 : (first[4] - first[0] + 2) / 4;
    int stretch = STRETCH * swing;
    return swing > 1
        && stretch <= rows
        && isFast(columns, 0, 0, stretch)
        && IntStream.iterate(stretch, from -> from + stretch <= rows, from -> from + swing)
            .anyMatch(from -> isFast(columns, 1, from, from + stretch));
  }

  private static boolean isFast(double[][] columns, int fast, int from, int to) {
    double[] column = columns[fast];
    long still =
        IntStream.range(from + 1, to).filter(row -> column[row] == column[row - 1]).count();
    return still <= GLANCE_TURNS
        && Math.abs(turns(column, from, to).length - STRETCH) <= GLANCE_TURNS
        && mostTurns(columns, fast, from, to) <= STRETCH / LEAST_CONTRAST;
  }

  /** The most turns that any column but one makes in these rows. */
  private static int mostTurns(double[][] columns, int but, int from, int to) {
    return IntStream.range(0, columns.length)
        .filter(column -> column != but)
        .map(column -> turns(columns[column], from, to).length)
        .max()
        .orElse(0);
  }

  /** The rows at which a column starts to move the other way. */
  private static int[] turns(double[] column, int from, int to) {
    IntStream.Builder turns = IntStream.builder();
    double direction = 0;
    for (int row = from + 1; row < to; row++) {
      double step = Math.signum(column[row] - column[row - 1]);
      if (step * direction < 0) {
        turns.add(row);
      }
      direction = Math.abs(step) == 1 ? step : direction;
    }
    return turns.build().toArray();
  }
}
