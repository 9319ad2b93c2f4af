package org.apportion.numerics.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apportion.api.Law;
import org.junit.jupiter.api.Test;

class ColumnTest {
  @Test
  void classesNeverSplitALevel() {
    Column column = Column.of(new double[] {0, 5, 0, 0, 7, 0, 6, 0, 8, 0});

    assertThat(column.classes(4).classOf()).containsExactly(0, 1, 0, 0, 2, 0, 2, 0, 2, 0);
    assertThat(column.classes(5).sizes()).containsExactly(6, 1, 1, 1, 1);
  }

  @Test
  void someRowsAreRankedAmongThemselves() {
    Column column = Column.of(new double[] {3, 1, 2, 3, 9});

    assertThat(column.ranksAmong(new int[] {4, 0, 3, 1})).containsExactly(0.875, 0.5, 0.5, 0.125);
  }

  @Test
  void aGridHasOnlyItsOccupiedCells() {
    Column numbers = Column.of(new double[] {1, 2, 3, 4, 5, 6});
    Column labels = new Column(new double[] {0, 1, 0, 2, 2, 2}, Law.Kind.CATEGORICAL);

    assertThat(Partition.grid(List.of(numbers, labels), 2).classOf())
        .containsExactly(0, 1, 0, 2, 2, 2);
    assertThat(Partition.finest(List.of(numbers, labels), 14)).isEqualTo(4);
    assertThat(Partition.finest(List.of(numbers, labels), 2)).isZero();
  }
}
