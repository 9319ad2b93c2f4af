/** The probability laws of factors. */
@Export
@Version("1.0.0")
@NullMarked
package org.apportion.numerics.law;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
