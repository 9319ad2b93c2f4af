package org.apportion.numerics.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apportion.api.Context;
import org.apportion.api.Factors;
import org.apportion.api.Findings;
import org.apportion.api.Sample;
import org.apportion.numerics.Memory;
import org.apportion.numerics.Words;

/** The input columns of a plain sample. */
public final class Columns {
  /** The sample's own value, a copy, and three ints. */
  private static final double NUMBERS_A_VALUE = 3.5;

  private final Factors factors;
  private final Column[] columns;

  /** Sorts every input of the sample, and warns of those that never change. */
  public Columns(Sample sample, Findings findings, Context context) {
    factors = sample.factors();
    Memory.require(
        NUMBERS_A_VALUE * sample.rows() * factors.size(),
        "the ranks of " + sample.rows() + " runs of " + factors.size() + " factors",
        "Analyse fewer runs or factors");
    columns = new Column[factors.size()];
    context.parallel(
        columns.length,
        factor ->
            columns[factor] = new Column(sample.input(factor), factors.get(factor).law().kind()));
    List<String> constant =
        IntStream.range(0, columns.length)
            .filter(factor -> columns[factor].levels() == 1)
            .mapToObj(factor -> factors.get(factor).name())
            .toList();
    if (!constant.isEmpty()) {
      findings.warn(
          "constant-factor",
          "No run changes "
              + Words.list(constant)
              + ", so the sample shows nothing of its effect.");
    }
  }

  /** The column of one factor. */
  public Column get(int factor) {
    return columns[factor];
  }

  /** The columns that vary. */
  public List<Column> varying() {
    return varying(IntStream.range(0, columns.length));
  }

  private List<Column> varying(IntStream positions) {
    return positions.mapToObj(this::get).filter(column -> column.levels() > 1).toList();
  }

  /** The columns of a group that vary. */
  public List<Column> of(Factors.Group group) {
    return varying(Arrays.stream(group.members()));
  }

  /** The columns outside a group that vary. */
  public List<Column> without(Factors.Group group) {
    return varying(
        IntStream.range(0, factors.size())
            .filter(factor -> Arrays.binarySearch(group.members(), factor) < 0));
  }
}
