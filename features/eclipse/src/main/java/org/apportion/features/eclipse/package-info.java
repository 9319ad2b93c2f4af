/** Builds the p2 site. None of this ships. */
@NullMarked
package org.apportion.features.eclipse;

import org.jspecify.annotations.NullMarked;
