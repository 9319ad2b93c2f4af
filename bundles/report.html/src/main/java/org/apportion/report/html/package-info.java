/** Results as a page with charts. */
@NullMarked
package org.apportion.report.html;

import org.jspecify.annotations.NullMarked;
