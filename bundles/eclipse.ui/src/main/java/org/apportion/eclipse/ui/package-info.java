/** A command that runs a study file, and a view of its result. */
@NullMarked
package org.apportion.eclipse.ui;

import org.jspecify.annotations.NullMarked;
