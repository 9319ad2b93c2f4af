/** Child processes and their files, for the connectors. */
@Export
@Version("1.0.0")
@NullMarked
package org.apportion.process;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
