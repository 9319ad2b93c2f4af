/** The service registry and the study pipeline. */
@NullMarked
package org.apportion.engine;

import org.jspecify.annotations.NullMarked;
