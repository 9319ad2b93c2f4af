/** From what a study asks to the providers, options and design that carry it out. */
@NullMarked
package org.apportion.engine.plan;

import org.jspecify.annotations.NullMarked;
