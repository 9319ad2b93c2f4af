/** Indices from surrogates, and the method that chooses among them. */
@NullMarked
package org.apportion.method.surrogate;

import org.jspecify.annotations.NullMarked;
