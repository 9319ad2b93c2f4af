package org.apportion.method.regression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.api.Estimator;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Law;
import org.apportion.api.Layout;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.numerics.Memory;
import org.apportion.numerics.Words;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.Columns;
import org.apportion.numerics.sample.GivenSampleEstimator;
import org.apportion.numerics.sample.Parts;
import org.osgi.service.component.annotations.Component;

/**
 * Correlations, standardised regression coefficients and partial correlations, on values and on
 * ranks (Saltelli and Sobol' 1995). {@link LinearFit} has the formulas. Intervals come from a
 * jackknife that ranks and fits anew, so they assume neither normal nor equal errors.
 */
@Component(service = Estimator.class, property = "name=regression")
public final class RegressionEstimator extends GivenSampleEstimator {
  private static final int LEAST_ROWS = 6;

  /** Rows beyond the slopes: the intercept, one to leave out, and two for the residual. */
  private static final int SPARE_ROWS = 4;

  private static final int MOST_PARTS = 50;
  private static final int LEAST_PARTS = 10;

  /** The multiplications that the jackknife may take before it makes do with fewer parts. */
  private static final double MOST_WORK = 1e10;

  /** Makes the provider. */
  public RegressionEstimator() {
    super("regression", LEAST_ROWS);
  }

  @Override
  public String description() {
    return "Correlations, regression coefficients and partial correlations, on values and ranks";
  }

  @Override
  public List<String> references() {
    return List.of(
        "Saltelli & Sobol' (1995). About the use of rank transformation in sensitivity analysis of"
            + " model output. Reliability Engineering and System Safety 50, 225-239.");
  }

  @Override
  public List<String> measures() {
    return List.of("pearson", "SRC", "PCC", "spearman", "SRRC", "PRCC");
  }

  @Override
  public void check(Factors factors, Layout layout, int rows, Options options) {
    long slopes = slopes(factors);
    requireRows(rows, Math.max(LEAST_ROWS, slopes + SPARE_ROWS));
    Memory.require(
        2.0 * slopes * (rows + 2.0 * slopes),
        "a regression of " + rows + " runs with " + slopes + " slopes",
        "Leave out factors, above all those with many labels");
  }

  @Override
  protected void analyse(Sample sample, Options options, Findings findings, Context context) {
    Columns columns = new Columns(sample, findings, context);
    List<Column> inputs =
        IntStream.range(0, sample.factors().size()).mapToObj(columns::get).toList();
    Parts parts = new Parts(sample.rows(), parts(sample), context.random("jackknife", 0));
    Regression values = new Regression(sample, inputs, Regression.Scale.VALUES, parts, context);
    Regression ranks = new Regression(sample, inputs, Regression.Scale.RANKS, parts, context);
    for (int output = 0; output < sample.outputs().size(); output++) {
      values.report(output, options.get(CONFIDENCE), findings);
      ranks.report(output, options.get(CONFIDENCE), findings);
    }
    warnOfLowFits(sample, values, ranks, findings);
    warnOfLabels(sample.factors(), findings);
    for (Regression regression : List.of(values, ranks)) {
      regression.warnOfCollinearity(findings);
      regression.warnOfExactFit(findings);
    }
  }

  private static long slopes(Factors factors) {
    return factors.list().stream()
        .mapToLong(factor -> Math.max(1, factor.law().labels().size() - 1))
        .sum();
  }

  private static int parts(Sample sample) {
    double slopes = (double) slopes(sample.factors());
    double affordable = MOST_WORK / (sample.rows() * slopes * slopes);
    double wanted = Math.max(LEAST_PARTS, Math.min(MOST_PARTS, affordable));
    // Leaving a part out must not use up more than half of the rows that the slopes leave over.
    double needed = Math.ceil(2.0 * sample.rows() / (sample.rows() - slopes));
    return (int) Math.min(sample.rows(), Math.max(wanted, needed));
  }

  private static void warnOfLowFits(
      Sample sample, Regression values, Regression ranks, Findings findings) {
    Map<String, List<String>> byAdvice = new LinkedHashMap<>();
    for (int output = 0; output < sample.outputs().size(); output++) {
      double onValues = values.adjustedR2(output);
      double onRanks = ranks.adjustedR2(output);
      if (Math.min(onValues, onRanks) < Regression.LEAST_R2) {
        String figures =
            String.format(
                Locale.ROOT,
                "%s (adjusted R2 %.2f, on ranks %.2f)",
                sample.outputs().get(output),
                onValues,
                onRanks);
        byAdvice
            .computeIfAbsent(advice(onValues, onRanks), unused -> new ArrayList<>())
            .add(figures);
      }
    }
    byAdvice.forEach(
        (advice, outputs) ->
            findings.warn(
                "low-r2", "A linear fit explains under 70% of " + Words.list(outputs) + advice));
  }

  private static String advice(double onValues, double onRanks) {
    if (onRanks >= Regression.LEAST_R2) {
      return ", so do not trust pearson, SRC and PCC. The measures on ranks hold.";
    }
    if (onValues >= Regression.LEAST_R2) {
      return ", so do not trust spearman, SRRC and PRCC. The measures on values hold.";
    }
    return ", so regression may miss factors that matter. Try correlation-ratio or delta on the"
        + " same runs.";
  }

  private static void warnOfLabels(Factors factors, Findings findings) {
    List<String> labelled =
        factors.list().stream()
            .filter(factor -> factor.law().kind() == Law.Kind.CATEGORICAL)
            .map(Factor::name)
            .toList();
    if (!labelled.isEmpty()) {
      findings.warn(
          "categorical-factor",
          "The labels of "
              + Words.list(labelled)
              + " have no order, so they have no correlation or slope, however much they matter."
              + " R2 and the other factors' figures allow for them; correlation-ratio ranks them.");
    }
  }
}
