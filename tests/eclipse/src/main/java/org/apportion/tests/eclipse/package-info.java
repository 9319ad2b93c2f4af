/** A plug-in that uses the workbench as a person would, and writes down what it sees. */
@NullMarked
package org.apportion.tests.eclipse;

import org.jspecify.annotations.NullMarked;
