/**
 * What every provider of a kind must do, as checks that any test framework can run. It needs the
 * API alone, so it works on a class path and inside a framework.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.apportion.testkit.contract;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
