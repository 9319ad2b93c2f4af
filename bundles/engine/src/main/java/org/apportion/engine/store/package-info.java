/** Finished runs, in memory and in run folders. */
@NullMarked
package org.apportion.engine.store;

import org.jspecify.annotations.NullMarked;
