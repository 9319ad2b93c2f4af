package org.apportion.method.conditional;

import java.util.ArrayList;
import java.util.List;
import org.apportion.numerics.sample.Column;

/**
 * The terms of a polynomial in several columns, by ascending total degree. Each label but the first
 * is a term of degree 1.
 */
final class Monomials {
  /** The function number of a term that is a column's plain value, and enters no product. */
  static final int VALUE = -1;

  private Monomials() {}

  /**
   * An earlier term times one function of a later column. The first term is the constant.
   *
   * @param function the degree of a Legendre polynomial, the level of a label, or {@link #VALUE}
   */
  record Term(int parent, int column, int function, int degree) {}

  /**
   * The terms of every total degree up to {@code degree} that fits whole into {@code most} terms.
   *
   * @param values whether each numeric column also enters with its plain value
   */
  static List<Term> upTo(List<Column> columns, int degree, int most, boolean values) {
    List<Term> terms = new ArrayList<>(List.of(new Term(0, -1, 0, 0)));
    for (int total = 1; total <= degree; total++) {
      int earlier = terms.size();
      for (int parent = 0; parent < earlier && terms.size() <= most; parent++) {
        if (terms.get(parent).function() != VALUE) {
          extend(terms, parent, total, columns);
        }
      }
      for (int column = 0; values && total == 1 && column < columns.size(); column++) {
        if (!columns.get(column).isCategorical()) {
          terms.add(new Term(0, column, VALUE, 1));
        }
      }
      if (terms.size() > most) {
        return terms.subList(0, earlier);
      }
    }
    return terms;
  }

  /** The total degree beyond which these columns have no more terms. */
  static int saturation(List<Column> columns) {
    long sum =
        columns.stream().mapToLong(each -> each.isCategorical() ? 1 : each.levels() - 1).sum();
    return (int) Math.min(Integer.MAX_VALUE, sum);
  }

  private static void extend(List<Term> terms, int parent, int total, List<Column> columns) {
    int degree = total - terms.get(parent).degree();
    for (int column = terms.get(parent).column() + 1; column < columns.size(); column++) {
      int levels = columns.get(column).levels();
      if (columns.get(column).isCategorical()) {
        for (int level = 1; degree == 1 && level < levels; level++) {
          terms.add(new Term(parent, column, level, total));
        }
      } else if (degree < levels) {
        terms.add(new Term(parent, column, degree, total));
      }
    }
  }
}
