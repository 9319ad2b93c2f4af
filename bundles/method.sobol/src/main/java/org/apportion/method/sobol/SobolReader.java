package org.apportion.method.sobol;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apportion.api.BadInputException;
import org.apportion.api.Choice;
import org.apportion.api.Context;
import org.apportion.api.DesignReader;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Table;
import org.apportion.numerics.Words;
import org.osgi.service.component.annotations.Component;

/**
 * Recognises other tools' Sobol' designs by which rows share values, never by the number of rows.
 *
 * <p>SALib and the MOEA Framework write a block A, AB_j..., [BA_j...], B for each base point. R's
 * sensitivity and OpenTURNS write whole matrices A, B, AB_j..., [BA_j...], and Dakota A, B,
 * BA_j....
 */
@Component(property = "name=pick-freeze")
public final class SobolReader implements DesignReader {
  private static final int LEAST_SLOTS = 4;
  private static final int LEAST_POINTS = 3;

  /** Slots for further subsets, such as all pairs, are looked for up to this many. */
  private static final int MOST_SUBSETS = 2000;

  /** Each cell that bears out a design at least halves the chance of a plain sample fitting it. */
  private static final int LEAST_CELLS = 30;

  /** If none of the first so many inputs fits an arrangement, the others are not tried. */
  private static final int FIRST_TRIED = 8;

  /** Damaged matrices are found if A and B differ in length by at most so many rows. */
  private static final int MOST_LOST = 16;

  private static final int MOST_OFFSETS = 100;
  private static final String KEEP_ROWS =
      "Keep every row of the design in its order, and write NA as the output of a failed run.";

  @Override
  public String description() {
    return "Sobol' designs of SALib, the MOEA Framework, R, OpenTURNS and Dakota";
  }

  @Override
  public Optional<Reading> read(Table table, Context context) {
    double[] ranges = Arrays.stream(table.inputs()).mapToDouble(ColumnTrace::range).toArray();
    Optional<BadInputException> damage = Optional.empty();
    for (Arrangement arrangement : arrangements(table)) {
      context.checkCancelled();
      List<ColumnTrace> traces = traces(table, ranges, arrangement);
      Optional<Mixing> mixing = whole(traces, arrangement);
      if (mixing.isPresent()) {
        return Optional.of(reading(table, arrangement, mixing.get()));
      }
      damage = damage.or(() -> damage(table, arrangement, traces));
    }
    damage = damage.or(() -> damagedMatrices(table, ranges));
    if (damage.isPresent()) {
      throw damage.get();
    }
    return Optional.empty();
  }

  private static List<Arrangement> arrangements(Table table) {
    int inputs = table.factors().size();
    int rows = table.rows();
    // Inputs that are left out have slots too.
    long most = 2L * (inputs + FIRST_TRIED) + Math.min(MOST_SUBSETS, (long) inputs * inputs / 2);
    List<Arrangement> arrangements = new ArrayList<>();
    List<Arrangement> backwards = new ArrayList<>();
    for (int slots = LEAST_SLOTS; slots <= Math.min(most, rows / LEAST_POINTS); slots++) {
      arrangements.add(Arrangement.blocks(slots, rows));
      backwards.add(Arrangement.blocksBackwards(slots, rows));
      if (rows % slots == 0) {
        arrangements.add(Arrangement.matrices(slots, rows / slots));
      }
    }
    arrangements.addAll(backwards);
    return arrangements;
  }

  /** The trace of every input; none if the arrangement is plainly not the table's. */
  private static List<ColumnTrace> traces(Table table, double[] ranges, Arrangement arrangement) {
    List<ColumnTrace> traces = new ArrayList<>();
    for (int input = 0; input < ranges.length; input++) {
      if (input == FIRST_TRIED
          && traces.stream().noneMatch(trace -> trace.fits() || trace.isTelling())) {
        return List.of();
      }
      traces.add(new ColumnTrace(table.inputs()[input], ranges[input], arrangement));
    }
    return traces;
  }

  private static Optional<Mixing> whole(List<ColumnTrace> traces, Arrangement arrangement) {
    long cells =
        traces.stream().mapToLong(ColumnTrace::witnesses).sum()
            * (arrangement.slots() - Arrangement.FIRST_MIXED);
    boolean fits = cells >= LEAST_CELLS && traces.stream().allMatch(ColumnTrace::fits);
    return fits && arrangement.order() != Arrangement.Order.BLOCKS_BACKWARDS
        ? mixing(traces, arrangement)
        : Optional.empty();
  }

  private static Optional<Mixing> mixing(List<ColumnTrace> traces, Arrangement arrangement) {
    return Mixing.of(traces.stream().map(ColumnTrace::fromB).toList(), arrangement.slots());
  }

  private static Reading reading(Table table, Arrangement arrangement, Mixing mixing) {
    int used = arrangement.points() * arrangement.slots();
    if (used < table.rows()) {
      throw new BadInputException(
          table.places().apply(used),
          "the table is a Sobol' design in blocks of %s rows, but its last block has only %s"
              .formatted(arrangement.slots(), table.rows() - used),
          "Add the rest of that block, or remove the rows from here on.");
    }
    int size = mixing.shape().size();
    int[] rows = new int[arrangement.points() * size];
    Arrays.setAll(rows, row -> arrangement.row(row / size, mixing.slots().get(row % size)));
    String tools =
        arrangement.order() == Arrangement.Order.BLOCKS
            ? "SALib and the MOEA Framework"
            : mixing.swapped() ? "Dakota" : "R and OpenTURNS";
    String description =
        String.format(
            Locale.ROOT,
            "a Sobol' design in the layout of %s, with %,d base points%s%s",
            tools,
            arrangement.points(),
            mixing.groups().size() < table.factors().size()
                ? " and " + mixing.groups().size() + " groups"
                : "",
            mixing.shape().secondOrder() ? ", for second order too" : "");
    return new Reading(
        description,
        grouped(table.factors(), mixing.groups()),
        mixing.shape().layout(),
        rows,
        Choice.of("sobol"));
  }

  /** The factors in the design's groups, which are named after their members unless declared. */
  private static Factors grouped(Factors factors, List<List<Integer>> groups) {
    List<List<Integer>> declared =
        factors.groups().stream()
            .map(group -> Arrays.stream(group.members()).boxed().toList())
            .toList();
    if (declared.equals(groups)) {
      return factors;
    }
    Function<List<Integer>, String> name =
        members -> members.stream().map(factors.names()::get).collect(Collectors.joining("+"));
    if (declared.size() < factors.size()) {
      throw new BadInputException(
          "the table is a Sobol' design for %s, but the declared groups are %s"
              .formatted(
                  Words.list(groups.stream().map(name).toList()),
                  Words.list(declared.stream().map(name).toList())),
          "Declare the groups that the design was made with, or none.");
    }
    List<Factor> list = new ArrayList<>(factors.list());
    for (List<Integer> members : groups) {
      String group = members.size() == 1 ? "" : name.apply(members);
      for (int member : members) {
        Factor factor = list.get(member);
        list.set(member, new Factor(factor.name(), factor.law(), factor.unit(), group));
      }
    }
    return new Factors(list, factors.constants(), factors.correlations());
  }

  /** The error for a table in which some inputs, or some rows, are surely a design. */
  private static Optional<BadInputException> damage(
      Table table, Arrangement arrangement, List<ColumnTrace> traces) {
    List<ColumnTrace> telling = traces.stream().filter(ColumnTrace::isTelling).toList();
    if (mixing(telling, arrangement).isEmpty()) {
      return Optional.empty();
    }
    List<String> strangers =
        IntStream.range(0, traces.size())
            .filter(input -> !traces.get(input).fits())
            .mapToObj(table.factors().names()::get)
            .toList();
    if (!strangers.isEmpty() && telling.stream().allMatch(ColumnTrace::fits)) {
      return Optional.of(
          new BadInputException(
              "the table is a Sobol' design, but for " + Words.list(strangers),
              "Name every output with -y, and leave other columns out with --exclude."));
    }
    IntStream broken = telling.stream().mapToInt(ColumnTrace::brokenRow).filter(row -> row >= 0);
    boolean backwards = arrangement.order() == Arrangement.Order.BLOCKS_BACKWARDS;
    return Optional.of(
        new BadInputException(
            table.places().apply((backwards ? broken.max() : broken.min()).orElse(0)),
            "the table is a Sobol' design with %s rows for each base point, but near here a row is missing, added, moved or changed"
                .formatted(arrangement.slots()),
            KEEP_ROWS));
  }

  /** Looks for a first mixed matrix that starts about twice as far down as B does. */
  private static Optional<BadInputException> damagedMatrices(Table table, double[] ranges) {
    int[] starts =
        IntStream.range(4 * LEAST_POINTS, table.rows() - LEAST_POINTS)
            .filter(row -> repeatsStart(table, row))
            .limit(MOST_OFFSETS)
            .toArray();
    for (int mixed : starts) {
      int last = Math.min(mixed - LEAST_POINTS, (mixed + MOST_LOST) / 2);
      for (int b = Math.max(LEAST_POINTS, (mixed - MOST_LOST) / 2); b <= last; b++) {
        int[] first = {0, b, mixed};
        Arrangement trial =
            new Arrangement(
                Arrangement.Order.MATRICES,
                first.length,
                LEAST_POINTS,
                (point, slot) -> first[slot] + point);
        List<ColumnTrace> telling =
            traces(table, ranges, trial).stream().filter(ColumnTrace::isTelling).toList();
        if (telling.size() == ranges.length
            && telling.stream().map(ColumnTrace::fromB).distinct().count() > 1) {
          return Optional.of(
              new BadInputException(
                  table.places().apply(mixed),
                  "from here the table mixes two samples, as a Sobol' design in whole matrices does, but its %s rows make no such design"
                      .formatted(table.rows()),
                  KEEP_ROWS));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether the first or the last input has its first values again from this row. */
  private static boolean repeatsStart(Table table, int row) {
    double[] first = table.inputs()[0];
    double[] last = table.inputs()[table.inputs().length - 1];
    return Arrays.equals(first, 0, LEAST_POINTS, first, row, row + LEAST_POINTS)
        || Arrays.equals(last, 0, LEAST_POINTS, last, row, row + LEAST_POINTS);
  }
}
