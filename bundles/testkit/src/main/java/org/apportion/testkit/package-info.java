/** Runs providers in the real engine, for their tests. */
@NullMarked
package org.apportion.testkit;

import org.jspecify.annotations.NullMarked;
