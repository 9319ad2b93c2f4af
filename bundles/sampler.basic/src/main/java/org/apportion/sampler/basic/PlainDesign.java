package org.apportion.sampler.basic;

import org.apportion.api.Design;
import org.apportion.api.Layout;

/** What the plain designs share. */
abstract class PlainDesign implements Design {
  private final int rows;

  PlainDesign(int rows) {
    this.rows = rows;
  }

  /** Reads 64 bits as a binary fraction, at the centre of its cell so that it is never 0 or 1. */
  static double unit(long bits) {
    return ((bits >>> 12) + 0.5) * 0x1p-52;
  }

  @Override
  public Layout layout() {
    return Layout.plain();
  }

  @Override
  public int rows() {
    return rows;
  }
}
