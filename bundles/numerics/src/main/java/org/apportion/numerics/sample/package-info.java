/** What the estimators that read any given sample share. */
@Export
@Version("1.0.0")
@NullMarked
package org.apportion.numerics.sample;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
