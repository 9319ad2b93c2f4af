/** Results as JSON. */
@NullMarked
package org.apportion.report.json;

import org.jspecify.annotations.NullMarked;
