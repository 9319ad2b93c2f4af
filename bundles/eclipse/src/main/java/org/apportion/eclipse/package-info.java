/** Studies for Eclipse plug-ins. */
@Export
@Version("1.0.0")
@NullMarked
package org.apportion.eclipse;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
