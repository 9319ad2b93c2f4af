/** Users' tables and parameter files. */
@NullMarked
package org.apportion.table;

import org.jspecify.annotations.NullMarked;
