/** Random, Latin hypercube and Sobol' points. */
@NullMarked
package org.apportion.sampler.basic;

import org.jspecify.annotations.NullMarked;
