package org.apportion.api;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Recognises a design, such as another tool's, from the inputs of a table. A table that no reader
 * knows is taken as a plain sample.
 */
@ConsumerType
public interface DesignReader extends Provider {
  /**
   * What a table turned out to be.
   *
   * @param description names the design in a sentence, such as "SALib's Sobol' design with 512 base
   *     points"
   * @param factors the table's factors, with the groups that the design shows
   * @param rows for each row of the layout, the table's row that holds it, from 0
   * @param method the method that fits, for a user who names none
   */
  record Reading(String description, Factors factors, Layout layout, int[] rows, Choice method) {}

  /**
   * Reads the table's design from its inputs, if it is one of this reader's. It sees every table,
   * so it gives up on others within a few rows.
   *
   * @throws BadInputException if the table is such a design, but cut short or otherwise damaged
   */
  Optional<Reading> read(Table table, Context context);
}
