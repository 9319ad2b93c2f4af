package org.apportion.numerics.sample;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Estimator;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Layout;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.numerics.Ranks;

/**
 * An estimator that needs no design. Its measures are those of the joint law that the rows were
 * drawn from, so they hold for dependent factors.
 */
public abstract class GivenSampleEstimator implements Estimator {
  /** After a measure's name: what an idle factor stays below, with the chance of the intervals. */
  public static final String FLOOR = "_floor";

  private static final int LEAST_RESAMPLES = 20;

  private final String name;
  private final int leastRows;

  /** An estimator of this name that refuses fewer rows than these. */
  protected GivenSampleEstimator(String name, int leastRows) {
    this.name = name;
    this.leastRows = leastRows;
  }

  /** The name by which users ask for it. */
  protected final String name() {
    return name;
  }

  /** Intervals, floors and corrections for bias are exact only for independent rows. */
  @Override
  public Choice sampler(Options options) {
    return Choice.of("random");
  }

  @Override
  public boolean holdsForDependentFactors() {
    return true;
  }

  @Override
  public void check(Factors factors, Layout layout, int rows, Options options) {
    requireRows(rows, leastRows);
  }

  /** Sorts a plain sample by its inputs, so that the order of its rows changes no random choice. */
  @Override
  public final void estimate(Sample sample, Options options, Findings findings, Context context) {
    boolean plain = sample.layout().kind().equals(Layout.PLAIN);
    analyse(plain ? sorted(sample) : sample, options, findings, context);
  }

  /** Does what {@link #estimate} promises. */
  protected abstract void analyse(
      Sample sample, Options options, Findings findings, Context context);

  /** Refuses a sample with fewer than {@code least} rows. */
  protected final void requireRows(int rows, long least) {
    if (rows < least) {
      throw new BadInputException(
          "the method '%s' cannot work from %s independent runs".formatted(name, rows),
          "The least that works here is " + least + "; useful intervals take several hundred.");
    }
  }

  /** Refuses a number of resamples that is above 0, yet too small for an interval. */
  protected static void requireResamples(Options options, Option<Integer> option) {
    int resamples = options.get(option);
    if (resamples > 0 && resamples < LEAST_RESAMPLES) {
      throw options
          .setting(option)
          .error(
              "resamples is " + resamples + ", too few to show the spread of an estimate",
              "Give at least " + LEAST_RESAMPLES + ", or 0 for no intervals.");
    }
  }

  private static Sample sorted(Sample sample) {
    int factors = sample.factors().size();
    int deciding = 1;
    while (deciding < factors && Column.of(sample.input(deciding - 1)).levels() < sample.rows()) {
      deciding++;
    }
    int[] rows = IntStream.range(0, sample.rows()).toArray();
    int[] order = rows;
    for (int factor = deciding - 1; factor >= 0; factor--) {
      int[] before = order;
      int[] moves = Ranks.order(Parts.pick(sample.input(factor), before));
      order = Arrays.stream(moves).map(i -> before[i]).toArray();
    }
    int[] last = order;
    Map<String, double[]> outputs = new LinkedHashMap<>();
    for (int output = 0; output < sample.outputs().size(); output++) {
      outputs.put(sample.outputs().get(output), Parts.pick(sample.output(output), last));
    }
    IntFunction<double[]> inputs = factor -> Parts.pick(sample.input(factor), last);
    return new Sample(sample.factors(), Layout.plain(), rows, inputs, outputs);
  }
}
