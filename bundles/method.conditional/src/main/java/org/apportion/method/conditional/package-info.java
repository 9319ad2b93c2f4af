/** Indices from conditional means of any given sample. */
@NullMarked
package org.apportion.method.conditional;

import org.jspecify.annotations.NullMarked;
