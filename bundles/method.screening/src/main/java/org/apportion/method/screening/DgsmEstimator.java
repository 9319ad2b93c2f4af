package org.apportion.method.screening;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Estimator;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Layout;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.numerics.Numbers;
import org.apportion.numerics.Words;
import org.osgi.service.component.annotations.Component;

/**
 * Derivative-based global sensitivity measures (Sobol' and Kucherenko 2009). dgsm = E[(dy/dx)^2] by
 * finite differences, and ST_bound = C dgsm / Var(y) is at least ST if the model has no jumps, with
 * the law's {@link Poincare} constant C (Lamboni et al. 2013). A group's bound is the sum of its
 * members'. dgsm_floor is what the output's rounding alone would give. All are NaN for a discrete
 * factor, the bound for a law with no constant, and dgsm for a group, whose units may differ.
 */
@Component(property = "name=dgsm")
public final class DgsmEstimator implements Estimator {
  /** Reads the option that every method takes, since ranks change only over a longer step. */
  private static final Option<String> TRANSFORM = Option.text("transform", "none", "");

  private static final double STEP_FOR_RANKS = 0.05;

  /** A step must pass about this many base points for ranks to show a slope. */
  private static final int LEAST_PASSED = 10;

  @Override
  public String description() {
    return "Mean squared derivatives, with an upper bound on the total index";
  }

  @Override
  public List<String> references() {
    return List.of(
        "Sobol' & Kucherenko (2009). Derivative based global sensitivity measures and their link"
            + " with global sensitivity indices. Mathematics and Computers in Simulation 79,"
            + " 3009-3017.",
        "Roustant, Barthe & Iooss (2017). Poincaré inequalities on intervals - application to"
            + " sensitivity analysis. Electronic Journal of Statistics 11, 3081-3119.");
  }

  @Override
  public List<String> measures() {
    return List.of("ST_bound", "dgsm");
  }

  @Override
  public boolean reads(String kind) {
    return kind.equals(DerivativeSampler.KIND);
  }

  @Override
  public Choice sampler(Options options) {
    Choice sampler = Choice.of(DerivativeSampler.KIND);
    return onRanks(options)
        ? sampler.with(DerivativeSampler.STEP.name(), String.valueOf(STEP_FOR_RANKS))
        : sampler;
  }

  private static boolean onRanks(Options options) {
    return options.get(TRANSFORM).strip().equalsIgnoreCase("rank");
  }

  @Override
  public boolean handlesGroups() {
    return true;
  }

  @Override
  public void check(Factors factors, Layout layout, int rows, Options options) {
    int size = layout.blockSize();
    if (size != DerivativeSampler.stepped(factors).length + 1) {
      throw new BadInputException(
          "the design was made for " + (size - 1) + " continuous factors, unlike the study",
          "Declare the laws that the design was made with.");
    }
    if (rows / size < DerivativeSampler.LEAST_POINTS) {
      throw new BadInputException(
          "there are only " + rows / size + " whole blocks of runs, too few for dgsm",
          "It needs " + DerivativeSampler.LEAST_POINTS * size + " runs.");
    }
    double step = Double.parseDouble(layout.property(DerivativeSampler.STEP.name()));
    long least = (long) Math.ceil(LEAST_PASSED / step) * size;
    if (onRanks(options) && rows < least) {
      throw options
          .setting(TRANSFORM)
          .error(
              "the ranks of %s runs are too coarse to show a slope over a step of %s"
                  .formatted(rows, Numbers.significant(step, 3)),
              "The least that works is --runs " + least + "; or take a longer step.");
    }
  }

  @Override
  public void estimate(Sample sample, Options options, Findings findings, Context context) {
    Map<Integer, Slopes> slopes = slopes(sample, findings, context);
    for (int output = 0; output < sample.outputs().size(); output++) {
      context.checkCancelled();
      new DgsmFigures(sample, output, slopes, options.get(CONFIDENCE)).addTo(findings);
    }
    int size = sample.layout().blockSize();
    findings.note(
        String.format(
            Locale.ROOT,
            "Derivatives at %,d points of %d runs each. dgsm is in each factor's own units, so"
                + " compare factors by ST_bound, which holds for a model without jumps.",
            sample.blocks(),
            size));
    if (sample.blocks() < DerivativeSampler.ENOUGH_POINTS) {
      findings.warn(
          "few-runs",
          "With only %s points the intervals are themselves unreliable. Use at least %s runs."
              .formatted(sample.blocks(), DerivativeSampler.ENOUGH_POINTS * size));
    }
  }

  /** The slopes of the factors that have them, by position. Warns of all that is undefined. */
  private static Map<Integer, Slopes> slopes(Sample sample, Findings findings, Context context) {
    Factors factors = sample.factors();
    Map<Integer, Slopes> slopes = new HashMap<>();
    Map<String, Poincare> constants = new HashMap<>();
    Set<String> discrete = new LinkedHashSet<>(factors.names());
    List<String> unresolved = new ArrayList<>();
    List<String> unbounded = new ArrayList<>();
    int[] stepped = DerivativeSampler.stepped(factors);
    for (int i = 0; i < stepped.length; i++) {
      context.checkCancelled();
      Factor factor = factors.get(stepped[i]);
      discrete.remove(factor.name());
      Poincare constant =
          constants.computeIfAbsent(factor.law().text(), t -> Poincare.of(factor.law()));
      Slopes own = Slopes.of(sample, stepped[i], i + 1, constant);
      if (own.resolved()) {
        slopes.put(stepped[i], own);
      } else {
        unresolved.add(factor.name());
      }
      if (Double.isInfinite(constant.root())) {
        unbounded.add(factor.name());
      }
    }
    List<String> groups =
        factors.groups().stream()
            .filter(group -> group.members().length > 1)
            .map(Factors.Group::name)
            .toList();
    undefined(
        discrete, "There is no derivative along %s, with separate values. Use morris.", findings);
    undefined(
        unresolved, "Rounding leaves some steps of %s no length. Take a longer step.", findings);
    undefined(
        unbounded,
        "The tail of %s is too heavy for any bound on ST. Give the law a max, or use sobol.",
        findings);
    undefined(groups, "A group has no one derivative, so only ST_bound is given for %s.", findings);
    return slopes;
  }

  private static void undefined(Collection<String> names, String message, Findings findings) {
    if (!names.isEmpty()) {
      findings.warn("undefined", message.replace("%s", Words.list(names)));
    }
  }
}
