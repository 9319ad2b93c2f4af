package org.apportion.method.screening;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Estimate;
import org.apportion.api.Estimator;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Law;
import org.apportion.api.Layout;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.numerics.Intervals;
import org.apportion.numerics.Words;
import org.osgi.service.component.annotations.Component;

/**
 * Morris' (1991) elementary effects: the change in the output when one factor moves, over the
 * length of the move in the unit cube. mu is their mean, sigma their standard deviation with
 * divisor n - 1, and mu_star the mean of their sizes (Campolongo, Cariboni and Saltelli 2007). The
 * move of a group, or from one label to another, has no direction, so its mu and sigma are NaN.
 */
@Component(property = "name=morris")
public final class MorrisEstimator implements Estimator {
  @Override
  public String description() {
    return "Elementary effects: a cheap screening of many factors";
  }

  @Override
  public List<String> references() {
    return List.of(
        "Morris (1991). Factorial sampling plans for preliminary computational experiments."
            + " Technometrics 33, 161-174.",
        "Campolongo, Cariboni & Saltelli (2007). An effective screening design for sensitivity"
            + " analysis of large models. Environmental Modelling & Software 22, 1509-1518.");
  }

  @Override
  public List<String> measures() {
    return List.of("mu_star", "mu", "sigma");
  }

  @Override
  public boolean reads(String kind) {
    return kind.equals(MorrisSampler.KIND);
  }

  @Override
  public Choice sampler(Options options) {
    return Choice.of(MorrisSampler.KIND);
  }

  @Override
  public boolean handlesGroups() {
    return true;
  }

  @Override
  public void check(Factors factors, Layout layout, int rows, Options options) {
    if (layout.blockSize() != factors.groups().size() + 1) {
      throw new BadInputException(
          "the design was made for %s factors or groups, but the study has %s"
              .formatted(layout.blockSize() - 1, factors.groups().size()),
          "Declare the groups that the design was made with.");
    }
    int least = MorrisSampler.LEAST_TRAJECTORIES;
    if (rows < least * layout.blockSize()) {
      throw new BadInputException(
          "there is only one whole trajectory, too few for Morris' method",
          "It needs %s, which is %s runs.".formatted(least, least * layout.blockSize()));
    }
  }

  @Override
  public void estimate(Sample sample, Options options, Findings findings, Context context) {
    List<Factors.Group> groups = sample.factors().groups();
    List<Steps> steps = groups.stream().map(group -> Steps.of(sample, group)).toList();
    double confidence = options.get(CONFIDENCE);
    Set<String> undirected = new LinkedHashSet<>();
    for (int o = 0; o < sample.outputs().size(); o++) {
      context.checkCancelled();
      String output = sample.outputs().get(o);
      for (int g = 0; g < groups.size(); g++) {
        String name = groups.get(g).name();
        double[] effects = steps.get(g).effects(sample.output(o));
        double[] sizes = Arrays.stream(effects).map(Math::abs).toArray();
        findings.add(output, "mu_star", name, Positive.mean(sizes, confidence));
        if (hasDirection(groups.get(g), sample.factors())) {
          findings.add(output, "mu", name, Intervals.ofReplicates(effects, confidence));
          findings.add(output, "sigma", name, Positive.sd(effects, confidence));
        } else {
          findings.add(output, "mu", name, Estimate.UNDEFINED);
          findings.add(output, "sigma", name, Estimate.UNDEFINED);
          undirected.add(name);
        }
      }
    }
    describe(sample, undirected, findings);
  }

  private static boolean hasDirection(Factors.Group group, Factors factors) {
    return group.members().length == 1
        && factors.get(group.members()[0]).law().kind() != Law.Kind.CATEGORICAL;
  }

  private static void describe(Sample sample, Set<String> undirected, Findings findings) {
    int size = sample.layout().blockSize();
    findings.note(
        String.format(
            Locale.ROOT,
            "Morris' method on %,d trajectories of %d runs each. Effects are in the output's units,"
                + " for a move across a factor's whole range of probability.",
            sample.blocks(),
            size));
    if (!undirected.isEmpty()) {
      findings.warn(
          "undefined",
          "The moves of a group, or between labels, have no direction, so mu and sigma are"
              + " undefined for "
              + Words.list(undirected)
              + ". Rank by mu_star.");
    }
    if (sample.blocks() < MorrisSampler.ENOUGH_TRAJECTORIES) {
      findings.warn(
          "few-runs",
          "With only %s trajectories the intervals are themselves unreliable. Use at least %s runs."
              .formatted(sample.blocks(), MorrisSampler.ENOUGH_TRAJECTORIES * size));
    }
  }
}
