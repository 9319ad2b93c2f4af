/** What reporters share: a result arranged for reading, and its verdict. */
@Export
@Version("1.0.0")
@NullMarked
package org.apportion.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
