package org.apportion.method.screening;

import java.util.List;
import java.util.Optional;
import org.apportion.api.BadInputException;
import org.apportion.api.Context;
import org.apportion.api.Design;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.api.Layout;
import org.apportion.api.Option;
import org.apportion.api.Options;
import org.apportion.api.Sampler;
import org.osgi.service.component.annotations.Component;

/** The largest two-level design, full or fractional, that the budget pays for. */
@Component(property = "name=factorial")
public final class FactorialSampler implements Sampler {
  private static final int MOST_RUNS = 4096;
  private static final double UNBOUNDED_TAIL = 0.05;

  private static final Option<Optional<Double>> TAIL =
      Option.number(
              "tail",
              0,
              1e-9,
              0.49,
              "the probability beyond each level; auto: 0, or 0.05 if unbounded")
          .orAuto();

  @Override
  public String description() {
    return "A full or fractional design with each factor at a low and a high level";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TAIL);
  }

  @Override
  public String kind() {
    return Fraction.KIND;
  }

  @Override
  public Design design(Factors factors, int budget, Options options, Context context) {
    int count = factors.size();
    if (count >= MOST_RUNS) {
      throw new BadInputException(
          "a two-level design takes at most %s factors, and there are %s"
              .formatted(MOST_RUNS - 1, count),
          "Use morris with groups.");
    }
    int least = 2 * Integer.highestOneBit(count);
    if (budget < least) {
      throw new BadInputException(
          "a budget of %s runs is too small for a two-level design of %s factors"
              .formatted(budget, count),
          "The least that works is --runs " + least + ".");
    }
    int runs = Math.min(MOST_RUNS, Integer.highestOneBit(budget));
    if (count < Integer.numberOfTrailingZeros(runs)) {
      runs = 1 << count;
    }
    double[] tails = factors.list().stream().mapToDouble(f -> tail(f, options)).toArray();
    return new Corners(Fraction.search(count, runs, context), tails);
  }

  private static double tail(Factor factor, Options options) {
    Law law = factor.law();
    LawShapes.requireVarying(factor);
    if (law.labels().size() > 2) {
      throw new BadInputException(
          "'%s' has %s labels, but a two-level design can try only two"
              .formatted(factor.name(), law.labels().size()),
          "Keep the two to compare, or use morris.");
    }
    if (law.kind() == Law.Kind.CATEGORICAL) {
      return 0;
    }
    double tail = options.get(TAIL).orElse(LawShapes.isBounded(law) ? 0 : UNBOUNDED_TAIL);
    if (law.quantile(tail) == law.quantile(1 - tail)) {
      throw options
          .setting(TAIL)
          .error(
              "at a tail of %s, both levels of '%s' are the same".formatted(tail, factor.name()),
              "Give a smaller tail, or leave it out.");
    }
    return tail;
  }

  private record Corners(Fraction fraction, double[] tails) implements Design {
    @Override
    public Layout layout() {
      return fraction.layout();
    }

    @Override
    public int rows() {
      return fraction.runs();
    }

    @Override
    public void fill(int first, int count, double[][] columns) {
      for (int factor = 0; factor < tails.length; factor++) {
        for (int i = 0; i < count; i++) {
          columns[factor][i] =
              fraction.isHigh(factor, first + i) ? 1 - tails[factor] : tails[factor];
        }
      }
    }
  }
}
