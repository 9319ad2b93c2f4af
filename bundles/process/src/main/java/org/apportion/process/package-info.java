/** Child processes and their files, for the connectors. */
@NullMarked
package org.apportion.process;

import org.jspecify.annotations.NullMarked;
