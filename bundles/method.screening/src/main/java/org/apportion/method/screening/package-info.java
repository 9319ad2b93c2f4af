/** Morris' method, derivative measures and fractional factorials. */
@NullMarked
package org.apportion.method.screening;

import org.jspecify.annotations.NullMarked;
