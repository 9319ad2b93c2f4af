/** Runs the model on this machine's cores. */
@NullMarked
package org.apportion.runner.local;

import org.jspecify.annotations.NullMarked;
