package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Estimate;
import org.apportion.api.Estimator;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Law;
import org.apportion.api.Layout;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.numerics.Moments;
import org.apportion.numerics.Words;
import org.osgi.service.component.annotations.Component;

/**
 * First-order indices from any sample (PAMINA, section 4.5). Sorted by a factor and folded into a
 * zigzag, the runs are a curve on which that factor has the frequency 1, and S1 is the share of the
 * variance at its harmonics. {@link MainEffectFit} chooses them from the data; a fixed number gives
 * the published formula. A factor with few levels, or unordered ones, gets a mean for each level,
 * and NaN if no level occurs twice.
 */
@Component(property = "name=easi")
public final class EasiEstimator implements Estimator {
  private static final int LEAST_RUNS = 16;

  /** Below this, the normal approximation behind the intervals is rough. */
  private static final int ENOUGH_RUNS = 100;

  private record Found(Estimate estimate, int harmonics, Account.Line line) {}

  @Override
  public String description() {
    return "First-order indices from any sample, by sorting and a Fourier transform";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Common.HARMONICS, Common.BIAS_CORRECTION);
  }

  @Override
  public List<String> references() {
    return List.of(Common.PAMINA, Common.TISSOT);
  }

  @Override
  public List<String> measures() {
    return List.of("S1");
  }

  @Override
  public Choice sampler(Options options) {
    return Choice.of("lhs");
  }

  @Override
  public boolean holdsForDependentFactors() {
    return true;
  }

  @Override
  public void check(Factors factors, Layout layout, int rows, Options options) {
    int least = Math.max(LEAST_RUNS, 4 * options.get(Common.HARMONICS).orElse(0));
    if (rows < least) {
      throw new BadInputException(
          "a sample of " + rows + " runs is too small for EASI with these options",
          "The least that works is --runs %s; useful intervals start near --runs %s."
              .formatted(least, Math.max(least, 10 * ENOUGH_RUNS)));
    }
  }

  @Override
  public void estimate(Sample sample, Options options, Findings findings, Context context) {
    Factors factors = sample.factors();
    List<double[]> outputs =
        Common.inParallel(
            sample.outputs().size(),
            context,
            output -> Moments.standardised(sample.output(output)));
    Fourier fourier = MainEffectFit.transformFor(sample.rows());
    List<List<Found>> byFactor =
        Common.inParallel(
            factors.size(),
            context,
            i -> {
              SortedRuns runs = sort(sample, i, context);
              List<Found> found = new ArrayList<>();
              for (double[] output : outputs) {
                context.checkCancelled();
                found.add(find(factors.get(i).name(), runs, output, fourier, options));
              }
              return found;
            });
    double[][] borrowed = borrowed(sample, byFactor, fourier, context);
    Account account = new Account(sample, findings);
    Set<String> aliased = new LinkedHashSet<>();
    for (int output = 0; output < outputs.size(); output++) {
      List<Account.Line> lines = new ArrayList<>();
      for (int factor = 0; factor < factors.size(); factor++) {
        Found found = byFactor.get(factor).get(output);
        String name = factors.get(factor).name();
        Estimate own = found.estimate();
        double doubt = borrowed[factor][output];
        account.add(
            output, "S1", List.of(name), new Estimate(own.value(), own.low() - doubt, own.high()));
        if (doubt > Aliasing.NOTABLE) {
          aliased.add(name);
        }
        account.counted(found.harmonics());
        lines.add(found.line());
      }
      account.plot(output, "harmonic", lines);
    }
    List<String> levelled =
        IntStream.range(0, factors.size())
            .filter(factor -> byFactor.get(factor).get(0).harmonics() == 0)
            .mapToObj(factor -> factors.get(factor).name())
            .toList();
    String levels =
        levelled.isEmpty() ? "" : ", with a mean for each level of " + Words.list(levelled);
    account.finish(
        String.format(Locale.ROOT, "EASI on %,d runs%s.", sample.rows(), levels),
        options.get(Common.HARMONICS));
    warn(sample, aliased, findings);
  }

  /** For each factor and output, the share of the variance that may be another factor's. */
  private static double[][] borrowed(
      Sample sample, List<List<Found>> byFactor, Fourier fourier, Context context) {
    double[][] borrowed = new double[byFactor.size()][sample.outputs().size()];
    context.parallel(
        byFactor.size(),
        factor -> {
          // Sorting again for the few factors that matter costs less memory than keeping all
          // orders.
          Aliasing aliasing = null;
          for (int output = 0; output < sample.outputs().size(); output++) {
            Found found = byFactor.get(factor).get(output);
            if (found.harmonics() > 0 && found.estimate().value() > Aliasing.NOTABLE) {
              if (aliasing == null) {
                aliasing = new Aliasing(sample, sort(sample, factor, context), fourier);
              }
              double[] indices = indices(byFactor, output);
              borrowed[factor][output] = aliasing.borrowed(factor, found.harmonics(), indices);
            }
          }
        });
    return borrowed;
  }

  private static double[] indices(List<List<Found>> byFactor, int output) {
    return byFactor.stream().mapToDouble(each -> each.get(output).estimate().value()).toArray();
  }

  private static SortedRuns sort(Sample sample, int factor, Context context) {
    Law.Kind kind = sample.factors().get(factor).law().kind();
    return new SortedRuns(sample.input(factor), kind, context.random("ties", factor));
  }

  private static void warn(Sample sample, Set<String> aliased, Findings findings) {
    if (!aliased.isEmpty()) {
      findings.warn(
          "aliased-factors",
          "Other factors repeat rapidly along %s, as happens in quasi-random points, so EASI may give their effects to it. Use sampler: lhs, or far more runs."
              .formatted(Words.list(aliased)));
    }
    if (sample.rows() < ENOUGH_RUNS) {
      findings.warn(
          "few-runs",
          "With only %s runs the intervals are themselves unreliable. Use at least %s."
              .formatted(sample.rows(), ENOUGH_RUNS));
    }
  }

  private static Found find(
      String name, SortedRuns runs, double[] output, Fourier fourier, Options options) {
    double[] sorted = runs.arrange(output);
    boolean byLevels = runs.levelEnds().length > 0;
    MainEffectFit fit =
        byLevels
            ? MainEffectFit.byLevels(sorted, runs.levelEnds())
            : MainEffectFit.byHarmonics(sorted, fourier);
    boolean corrected = options.get(Common.BIAS_CORRECTION);
    double value =
        options
            .get(Common.HARMONICS)
            .filter(count -> !byLevels)
            .map(count -> published(sorted, count, corrected))
            .orElse(fit.value(corrected));
    return new Found(
        fit.around(value, options.get(CONFIDENCE)),
        fit.harmonics(),
        Account.Line.ofHarmonics(name, value, fit.shares(), fit.harmonics()));
  }

  /**
   * The power at the first frequencies of the zigzag, sines and cosines alike, and for the
   * correction less the noise in that share of the spectrum (Tissot and Prieur 2012).
   */
  private static double published(double[] sorted, int harmonics, boolean corrected) {
    int rows = sorted.length;
    double[] zigzag = new double[rows];
    for (int rank = 0; rank < rows; rank++) {
      zigzag[MainEffectFit.onZigzag(rank, rows)] = sorted[rank];
    }
    double share = 0;
    for (int p = 1; p <= harmonics; p++) {
      // Horner's rule in exp(2 pi i p / n), since a whole transform of a long table would be dear.
      double cos = Math.cos(2 * Math.PI * p / rows);
      double sin = Math.sin(2 * Math.PI * p / rows);
      double re = 0;
      double im = 0;
      for (double value : zigzag) {
        double turned = re * cos - im * sin + value;
        im = re * sin + im * cos;
        re = turned;
      }
      share += 2 * (re * re + im * im) / rows / rows;
    }
    double lambda = 2.0 * harmonics / rows;
    return corrected ? share - lambda / (1 - lambda) * (1 - share) : share;
  }
}
