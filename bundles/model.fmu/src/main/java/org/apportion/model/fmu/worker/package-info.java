/**
 * The process that loads an FMU's native code. It runs outside the framework, with only the JDK and
 * JNA, so it can use the constants of other bundles but not their classes.
 */
@NullMarked
package org.apportion.model.fmu.worker;

import org.jspecify.annotations.NullMarked;
