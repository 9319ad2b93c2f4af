/** Results as CSV. */
@NullMarked
package org.apportion.report.csv;

import org.jspecify.annotations.NullMarked;
