/** The console that deploys bundles while it runs. */
@NullMarked
package org.apportion.shell;

import org.jspecify.annotations.NullMarked;
