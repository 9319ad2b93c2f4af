/** Starts Felix with the product's bundles and the user's. */
@NullMarked
package org.apportion.launcher;

import org.jspecify.annotations.NullMarked;
