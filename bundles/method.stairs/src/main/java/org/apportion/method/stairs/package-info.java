/** Sobol' indices from winding stairs. */
@NullMarked
package org.apportion.method.stairs;

import org.jspecify.annotations.NullMarked;
