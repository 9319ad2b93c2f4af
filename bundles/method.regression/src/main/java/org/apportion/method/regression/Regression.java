package org.apportion.method.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.api.Estimate;
import org.apportion.api.Findings;
import org.apportion.api.Sample;
import org.apportion.numerics.Intervals;
import org.apportion.numerics.Words;
import org.apportion.numerics.sample.Column;
import org.apportion.numerics.sample.Fisher;
import org.apportion.numerics.sample.Parts;

/** One of the two regressions, on values or on ranks, with its jackknife over parts of the rows. */
final class Regression {
  /** The usual rule of thumb: below this R2, a regression's ranking is not to be trusted. */
  static final double LEAST_R2 = 0.7;

  /** The usual rule of thumb for a variance inflation factor. */
  private static final double MOST_INFLATION = 10;

  private final Sample sample;
  private final Scale scale;
  private final LinearFit whole;
  private final LinearFit.Figures[] figures;

  /** For each part and output, the figures without that part. */
  private final LinearFit.Figures[][] leftOut;

  /** What is regressed, with the names of its measures. */
  enum Scale {
    VALUES("pearson", "SRC", "PCC", "R2"),
    RANKS("spearman", "SRRC", "PRCC", "R2rank");

    final String correlation;
    final String coefficient;
    final String partial;
    final String fit;

    Scale(String correlation, String coefficient, String partial, String fit) {
      this.correlation = correlation;
      this.coefficient = coefficient;
      this.partial = partial;
      this.fit = fit;
    }
  }

  Regression(Sample sample, List<Column> inputs, Scale scale, Parts parts, Context context) {
    this.sample = sample;
    this.scale = scale;
    List<Column> outputs =
        IntStream.range(0, sample.outputs().size())
            .mapToObj(output -> Column.of(sample.output(output)))
            .toList();
    boolean onRanks = scale == Scale.RANKS;
    whole = new LinearFit(inputs, IntStream.range(0, sample.rows()).toArray(), onRanks);
    figures = figures(whole, outputs);
    leftOut = new LinearFit.Figures[parts.count()][];
    context.parallel(
        parts.count(),
        part ->
            leftOut[part] = figures(new LinearFit(inputs, parts.without(part), onRanks), outputs));
  }

  private static LinearFit.Figures[] figures(LinearFit fit, List<Column> outputs) {
    return outputs.stream().map(fit::of).toArray(LinearFit.Figures[]::new);
  }

  /** Adds this regression's measures of one output. */
  void report(int output, double confidence, Findings findings) {
    String name = sample.outputs().get(output);
    LinearFit.Figures all = figures[output];
    for (int i = 0; i < sample.factors().size(); i++) {
      int factor = i;
      String label = sample.factors().get(factor).name();
      double[] correlations = replicates(output, part -> part.correlations()[factor]);
      double[] coefficients = replicates(output, part -> part.coefficients()[factor]);
      double[] partials = replicates(output, part -> part.partials()[factor]);
      findings.add(
          name,
          scale.correlation,
          label,
          Fisher.jackknife(all.correlations()[factor], correlations, confidence));
      findings.add(
          name,
          scale.coefficient,
          label,
          Intervals.jackknife(all.coefficients()[factor], coefficients, confidence));
      findings.add(
          name,
          scale.partial,
          label,
          Fisher.jackknife(all.partials()[factor], partials, confidence));
    }
    Estimate symmetric =
        Intervals.jackknife(all.r2(), replicates(output, LinearFit.Figures::r2), confidence);
    Estimate skewed = Fisher.ofSquare(all.r2(), symmetric.high() - all.r2());
    double low = Math.max(0, adjusted(skewed.low()));
    double high = Math.max(all.r2(), adjusted(skewed.high()));
    findings.add(name, scale.fit, List.of(), new Estimate(all.r2(), low, high));
  }

  /** An output's R2 less what the slopes would have fitted by chance. */
  double adjustedR2(int output) {
    return adjusted(figures[output].r2());
  }

  /** Warns of factors whose own effects cannot be told apart, or only just. */
  void warnOfCollinearity(Findings findings) {
    List<String> exact = named(factor -> Double.isInfinite(whole.inflation(factor)));
    if (!exact.isEmpty()) {
      findings.warn(
          "collinear",
          ("The %s of %s follow linearly from other factors', so their %s and %s are undefined."
                  + " Leave out a factor that the others fix.")
              .formatted(words(), Words.list(exact), scale.coefficient, scale.partial));
    }
    List<String> near =
        named(
            factor ->
                Double.isFinite(whole.inflation(factor))
                    && whole.inflation(factor) > MOST_INFLATION);
    if (!near.isEmpty()) {
      findings.warn(
          "collinear",
          ("Other factors explain over 90%% of the %s of %s, so their %s and %s are unstable and"
                  + " no measure of importance. The method shapley shares out such joint effects.")
              .formatted(words(), Words.list(near), scale.coefficient, scale.partial));
    }
  }

  /** Warns of partial correlations that are 0 / 0. */
  void warnOfExactFit(Findings findings) {
    List<String> idle =
        named(
            factor ->
                Arrays.stream(figures)
                    .anyMatch(
                        each ->
                            Double.isNaN(each.partials()[factor])
                                && !Double.isNaN(each.coefficients()[factor])));
    if (!idle.isEmpty()) {
      findings.warn(
          "exact-fit",
          "The other factors fit the output's %s exactly, so the %s of %s is undefined."
              .formatted(words(), scale.partial, Words.list(idle)));
    }
  }

  private String words() {
    return scale.name().toLowerCase(Locale.ROOT);
  }

  private double adjusted(double r2) {
    return 1 - (1 - r2) * (sample.rows() - 1) / (sample.rows() - 1 - whole.slopes());
  }

  private double[] replicates(int output, ToDoubleFunction<LinearFit.Figures> figure) {
    return Arrays.stream(leftOut).map(part -> part[output]).mapToDouble(figure).toArray();
  }

  private List<String> named(IntPredicate chosen) {
    return IntStream.range(0, sample.factors().size())
        .filter(chosen)
        .mapToObj(factor -> sample.factors().get(factor).name())
        .toList();
  }
}
