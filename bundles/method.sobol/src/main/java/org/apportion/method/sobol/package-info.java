/** Sobol' indices from pick-freeze designs. */
@NullMarked
package org.apportion.method.sobol;

import org.jspecify.annotations.NullMarked;
