/** Models written as formulas. */
@NullMarked
package org.apportion.model.expression;

import org.jspecify.annotations.NullMarked;
