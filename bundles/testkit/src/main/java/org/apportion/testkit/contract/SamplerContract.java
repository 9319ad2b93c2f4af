package org.apportion.testkit.contract;

import static org.apportion.testkit.contract.Clause.require;

import java.util.Arrays;
import java.util.List;
import org.apportion.api.Choice;
import org.apportion.api.Design;
import org.apportion.api.Layout;
import org.apportion.api.Options;
import org.apportion.api.Sampler;

/** What a sampler owes. */
record SamplerContract(Fixture fixture, Choice choice) {
  private static final int DIMENSIONS = Fixture.FACTORS.size();

  /** The chance that truly uniform rows fail the test of a column. */
  private static final double FALSE_ALARM = 1e-9;

  List<Clause> clauses() {
    return List.of(
        new Clause("makes whole blocks within any budget, or refuses it", this::budgets),
        new Clause("stays in the unit cube, and spreads plain rows over it", this::covers),
        new Clause("repeats its design, whatever the jobs", this::repeats),
        new Clause("gives any rows in any order, to several threads", this::anyRows),
        new Clause("keeps its rows under a larger budget, if it says so", this::grows));
  }

  private Sampler sampler() {
    return fixture.services().find(Sampler.class, choice);
  }

  private Design design(int budget, int jobs) {
    Options options = Options.of(choice.name(), sampler().options(), choice.settings());
    return sampler().design(Fixture.FACTORS, budget, options, fixture.context(jobs));
  }

  private int budget() {
    return Fixture.withEnoughRuns(
        budget -> {
          design(budget, 1);
          return budget;
        });
  }

  private void budgets() {
    int enough = budget();
    for (int budget : new int[] {1, 2, 3, 7, 33, enough, enough + 1, 2 * enough - 1}) {
      Clause.unlessRefused(() -> design(budget, 1)).ifPresent(design -> fits(design, budget));
    }
  }

  private void fits(Design design, int budget) {
    Layout layout = design.layout();
    int rows = design.rows();
    require(rows >= 1 && rows <= budget, "a budget of %s gave %s rows", budget, rows);
    require(rows % layout.blockSize() == 0, "%s rows are not whole blocks of %s", rows, layout);
    require(
        layout.kind().equals(sampler().kind()),
        "it declares %s designs, but made a %s one",
        sampler().kind(),
        layout.kind());
  }

  private void covers() {
    Design design = design(4 * budget(), 1);
    for (double[] column : design.columns(DIMENSIONS)) {
      for (double value : column) {
        require(value >= 0 && value <= 1, "the coordinate %s is outside the unit cube", value);
      }
      if (design.layout().kind().equals(Layout.PLAIN)) {
        requireUniform(column);
      }
    }
  }

  /** Kolmogorov's distance, against the bound of Dvoretzky, Kiefer and Wolfowitz. */
  private static void requireUniform(double[] column) {
    double[] sorted = Arrays.stream(column).sorted().toArray();
    int n = sorted.length;
    double bound = Math.sqrt(Math.log(2 / FALSE_ALARM) / (2 * n));
    for (int i = 0; i < n; i++) {
      double distance = Math.max((i + 1.0) / n - sorted[i], sorted[i] - (double) i / n);
      require(distance <= bound, "a column is not uniform: %s of %s lie below %s", i, n, sorted[i]);
    }
  }

  private void repeats() {
    Design first = design(budget(), 1);
    Design second = design(budget(), Fixture.MANY_JOBS);
    require(
        first.layout().equals(second.layout())
            && Arrays.deepEquals(first.columns(DIMENSIONS), second.columns(DIMENSIONS)),
        "one seed gave two designs; take every random stream from the context");
  }

  private void anyRows() {
    double[][] whole = design(budget(), 1).columns(DIMENSIONS);
    Design design = design(budget(), 1);
    int piece = 7;
    int pieces = (design.rows() + piece - 1) / piece;
    double[][] joined = new double[DIMENSIONS][design.rows()];
    fixture
        .context(Fixture.MANY_JOBS)
        .parallel(
            pieces,
            task -> {
              int first = (pieces - 1 - task) * piece;
              int count = Math.min(piece, design.rows() - first);
              double[][] part = new double[DIMENSIONS][count];
              design.fill(first, count, part);
              for (int factor = 0; factor < DIMENSIONS; factor++) {
                System.arraycopy(part[factor], 0, joined[factor], first, count);
              }
            });
    require(Arrays.deepEquals(whole, joined), "rows asked for in pieces differ from the whole");
  }

  private void grows() {
    Design small = design(budget(), 1);
    if (small.extensible()) {
      Design large = design(3 * budget(), 1);
      double[][] start = new double[DIMENSIONS][small.rows()];
      large.fill(0, small.rows(), start);
      require(
          small.layout().equals(large.layout())
              && Arrays.deepEquals(small.columns(DIMENSIONS), start),
          "it says that it is extensible, but a larger budget changed its layout or first rows");
    }
  }
}
