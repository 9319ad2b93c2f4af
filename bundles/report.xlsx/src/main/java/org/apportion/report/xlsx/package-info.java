/** Results as a workbook. */
@NullMarked
package org.apportion.report.xlsx;

import org.jspecify.annotations.NullMarked;
