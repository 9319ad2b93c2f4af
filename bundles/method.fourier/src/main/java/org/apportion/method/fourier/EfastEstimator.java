package org.apportion.method.fourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.Estimator;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Layout;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sample;
import org.apportion.numerics.Memory;
import org.apportion.numerics.Moments;
import org.osgi.service.component.annotations.Component;

/**
 * Extended FAST (Saltelli, Tarantola and Chan 1999, section 4). On a factor's curves, S1 is the
 * share of the variance at the harmonics of its frequency w, and ST is 1 less the share up to w /
 * 2. With a fixed number of harmonics these are the figures; otherwise {@link Effect} and {@link
 * Sidebands} correct them. Groups follow {@link GroupCurves}. An index is NaN if none of its curves
 * is left, or the output is constant along them.
 */
@Component(property = "name=efast")
public final class EfastEstimator implements Estimator {
  @Override
  public String description() {
    return "First-order and total indices by extended FAST";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Common.HARMONICS);
  }

  @Override
  public List<String> references() {
    return List.of(Common.SALTELLI);
  }

  @Override
  public List<String> measures() {
    return List.of("S1", "ST");
  }

  @Override
  public boolean reads(String kind) {
    return kind.equals(EfastPlan.KIND);
  }

  @Override
  public Choice sampler(Options options) {
    return Choice.of("efast-curves");
  }

  @Override
  public boolean handlesGroups() {
    return true;
  }

  @Override
  public void check(Factors factors, Layout layout, int rows, Options options) {
    EfastPlan plan = EfastPlan.of(layout);
    Common.requireCount(plan.groups(), factors.groups().size());
    if (!plan.grouped()) {
      Common.requireCount(plan.groups(), factors.size());
      Common.requireHarmonics(options, plan.bands());
    }
    Memory.require(
        3.0 * rows + 16.0 * plan.points(),
        "the spectra of " + rows + " runs",
        "Ask for fewer runs");
  }

  @Override
  public void estimate(Sample sample, Options options, Findings findings, Context context) {
    EfastPlan plan = EfastPlan.of(sample.layout());
    List<Factors.Group> groups = sample.factors().groups();
    List<List<Integer>> blocks = new ArrayList<>();
    groups.forEach(group -> blocks.add(new ArrayList<>()));
    for (int block = 0; block < sample.blocks(); block++) {
      blocks.get(sample.blockNumber(block) % groups.size()).add(block);
    }
    Fourier fourier = new Fourier(plan.points());
    Account account = new Account(sample, findings);
    for (int output = 0; output < sample.outputs().size(); output++) {
      double[] y = Moments.standardised(sample.output(output));
      IntFunction<Spectrum> spectrum =
          block ->
              new Spectrum(
                  sample.blockNumber(block) / groups.size(),
                  Arrays.copyOfRange(y, block * plan.points(), (block + 1) * plan.points()),
                  fourier);
      List<List<Spectrum>> spectra =
          Common.inParallel(
              groups.size(),
              context,
              group -> blocks.get(group).stream().map(spectrum::apply).toList());
      List<EfastAnalysis.Indices> found = new EfastAnalysis(plan, spectra, options).all(context);
      List<Account.Line> lines = new ArrayList<>();
      for (int group = 0; group < groups.size(); group++) {
        String name = groups.get(group).name();
        EfastAnalysis.Indices indices = found.get(group);
        account.add(output, "S1", List.of(name), indices.first());
        account.add(output, "ST", List.of(name), indices.total());
        account.counted(indices.harmonics());
        lines.add(Account.Line.ofFrequencies(name, indices.total().value(), spectra.get(group)));
      }
      account.plot(output, "frequency", lines);
    }
    describe(plan, sample.blocks(), options, account);
    account.judgeReplicates(
        blocks.stream().mapToInt(List::size).filter(size -> size > 0).min().orElse(0));
  }

  private static void describe(EfastPlan plan, int curves, Options options, Account account) {
    String design =
        "Extended FAST on " + Account.curves(curves, plan.points()) + ", each with one ";
    if (plan.grouped()) {
      account.finish(
          design + "group at multiples of " + plan.high() + ". With groups, all harmonics count.",
          Optional.empty());
    } else {
      account.finish(
          design + "factor at the frequency " + plan.high() + ".", options.get(Common.HARMONICS));
    }
  }
}
