/** What the tests of the built product share. */
@NullMarked
package org.apportion.tests.support;

import org.jspecify.annotations.NullMarked;
