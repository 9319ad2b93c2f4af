/**
 * Keeps the framework in step with the user's jars. The launcher shares this package with the
 * shell; it is no part of the API.
 */
@NullMarked
package org.apportion.launcher.deploy;

import org.jspecify.annotations.NullMarked;
