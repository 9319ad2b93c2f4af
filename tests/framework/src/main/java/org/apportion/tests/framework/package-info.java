/** The bundle that runs the tests' work inside a framework. */
@NullMarked
package org.apportion.tests.framework;

import org.jspecify.annotations.NullMarked;
