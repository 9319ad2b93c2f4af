/** Models that are external programs. */
@NullMarked
package org.apportion.model.command;

import org.jspecify.annotations.NullMarked;
