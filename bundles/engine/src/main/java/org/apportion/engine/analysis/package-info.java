/** What every method needs before and after its estimator, done once. */
@NullMarked
package org.apportion.engine.analysis;

import org.jspecify.annotations.NullMarked;
