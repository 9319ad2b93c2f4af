/** Sobol' indices from surrogates that are fitted to a plain sample. */
@NullMarked
package org.apportion.method.surrogate;

import org.jspecify.annotations.NullMarked;
