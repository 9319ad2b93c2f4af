/** Correlation and regression coefficients. */
@NullMarked
package org.apportion.method.regression;

import org.jspecify.annotations.NullMarked;
