package org.apportion.method.sobol;

import java.util.function.IntBinaryOperator;

/**
 * One way in which a table may hold a pick-freeze design. Each base point has a row in every slot:
 * slot 0 is A, slot 1 is B, and the further slots mix the two.
 *
 * @param rows the table's row for a base point and a slot
 */
record Arrangement(Order order, int slots, int points, IntBinaryOperator rows) {
  static final int A = 0;
  static final int B = 1;
  static final int FIRST_MIXED = 2;

  enum Order {
    /** A, the mixed rows and B of one base point, then those of the next. */
    BLOCKS,
    /** Blocks counted from the table's end, which show a design whose start is damaged. */
    BLOCKS_BACKWARDS,
    /** All of A, all of B, and then each mixed matrix. */
    MATRICES
  }

  static Arrangement blocks(int slots, int rows) {
    return new Arrangement(
        Order.BLOCKS, slots, rows / slots, (point, slot) -> point * slots + inBlock(slot, slots));
  }

  static Arrangement blocksBackwards(int slots, int rows) {
    return new Arrangement(
        Order.BLOCKS_BACKWARDS,
        slots,
        rows / slots,
        (point, slot) -> rows - (point + 1) * slots + inBlock(slot, slots));
  }

  static Arrangement matrices(int slots, int points) {
    return new Arrangement(Order.MATRICES, slots, points, (point, slot) -> slot * points + point);
  }

  private static int inBlock(int slot, int slots) {
    return slot == B ? slots - 1 : Math.max(0, slot - 1);
  }

  int row(int point, int slot) {
    return rows.applyAsInt(point, slot);
  }
}
