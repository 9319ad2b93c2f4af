/** The analysis of runs that exist already, in a run folder or a table. */
@NullMarked
package org.apportion.engine.given;

import org.jspecify.annotations.NullMarked;
