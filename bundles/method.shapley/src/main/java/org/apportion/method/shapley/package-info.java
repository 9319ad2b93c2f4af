/** Shapley effects. */
@NullMarked
package org.apportion.method.shapley;

import org.jspecify.annotations.NullMarked;
