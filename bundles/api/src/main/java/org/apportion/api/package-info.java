/**
 * Everything that a provider or a host program needs.
 *
 * <p>A {@link org.apportion.api.Sampler} makes a design; a {@link org.apportion.api.Runner} takes
 * its rows through the model that a {@link org.apportion.api.ModelAdapter} opens; an {@link
 * org.apportion.api.Estimator} turns the finished runs into indices; a {@link
 * org.apportion.api.Reporter} writes them. Each is an OSGi service with a {@code name} property. A
 * host program drives them all through {@link org.apportion.api.Apportion}.
 *
 * <p>Numbers travel as {@code double[]} columns, which are shared and never copied: do not change
 * one that you were given to read. NaN stands for an undefined figure.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.apportion.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
