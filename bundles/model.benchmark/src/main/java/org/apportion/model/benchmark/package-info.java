/** Test models with their factors and known indices. */
@NullMarked
package org.apportion.model.benchmark;

import org.jspecify.annotations.NullMarked;
