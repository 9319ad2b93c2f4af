/** The report for a person at a terminal. */
@NullMarked
package org.apportion.report.text;

import org.jspecify.annotations.NullMarked;
