/** FAST, extended FAST, random balance designs and EASI. */
@NullMarked
package org.apportion.method.fourier;

import org.jspecify.annotations.NullMarked;
