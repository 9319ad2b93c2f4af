/** Models that are Python or R functions. */
@NullMarked
package org.apportion.model.script;

import org.jspecify.annotations.NullMarked;
