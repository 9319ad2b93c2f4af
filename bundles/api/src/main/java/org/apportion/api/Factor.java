package org.apportion.api;

/**
 * An uncertain input of a model.
 *
 * @param unit for reports; may be empty
 * @param group the group that it is analysed in; empty if it stands alone
 */
public record Factor(String name, Law law, String unit, String group) {
  /** A factor with no unit and no group. */
  public static Factor of(String name, Law law) {
    return new Factor(name, law, "", "");
  }
}
