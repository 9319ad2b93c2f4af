package org.apportion.eclipse.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apportion.api.Index;
import org.apportion.report.Figures;
import org.apportion.report.Measures;
import org.apportion.report.Section;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * One method's figures for one output: a row for each factor or set, and a column for each measure.
 */
final class IndexTable {
  /** Pixels between columns. */
  private static final int GAP = 12;

  private final Table table;

  IndexTable(Composite parent) {
    table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
  }

  void clear() {
    table.removeAll();
    for (TableColumn column : table.getColumns()) {
      column.dispose();
    }
  }

  void show(Section section) {
    table.setRedraw(false);
    clear();
    List<List<String>> rows = new ArrayList<>(section.ranked());
    rows.addAll(section.sets());
    if (!section.overall().isEmpty()) {
      rows.add(List.of());
    }
    List<String> measures = section.measures(rows);
    new TableColumn(table, SWT.LEFT).setText("Factor");
    for (String measure : measures) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(measure);
      column.setToolTipText(Measures.meaning(measure).orElse(null));
    }
    for (List<String> row : rows) {
      new TableItem(table, SWT.NONE)
          .setText(row.isEmpty() ? "(whole output)" : String.join(", ", row));
    }
    for (int column = 0; column < measures.size(); column++) {
      fill(column + 1, rows.stream().map(figureOf(section, measures.get(column))).toList());
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + GAP);
    }
    table.setRedraw(true);
  }

  private static Function<List<String>, Optional<Index>> figureOf(Section section, String measure) {
    return row -> section.get(measure, row);
  }

  private void fill(int column, List<Optional<Index>> figures) {
    boolean fixed = Figures.fixed(figures.stream().flatMap(Optional::stream).toList());
    for (int row = 0; row < figures.size(); row++) {
      table
          .getItem(row)
          .setText(column, figures.get(row).map(index -> text(index, fixed)).orElse(""));
    }
  }

  private static String text(Index index, boolean fixed) {
    String value = Figures.number(index.value(), fixed);
    if (!index.hasInterval()) {
      return value;
    }
    return "%s [%s, %s]"
        .formatted(value, Figures.number(index.low(), fixed), Figures.number(index.high(), fixed));
  }
}
