/** Measures of the whole distribution of an output. */
@NullMarked
package org.apportion.method.distribution;

import org.jspecify.annotations.NullMarked;
