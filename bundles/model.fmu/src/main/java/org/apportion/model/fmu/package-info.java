/** Models that are FMI co-simulation units. */
@NullMarked
package org.apportion.model.fmu;

import org.jspecify.annotations.NullMarked;
