/** Runs as Slurm job arrays. */
@NullMarked
package org.apportion.runner.slurm;

import org.jspecify.annotations.NullMarked;
