/** A plug-in that studies a Java function of its own. */
@NullMarked
package org.apportion.examples.host;

import org.jspecify.annotations.NullMarked;
