package org.apportion.engine.plan;

import java.util.function.Supplier;
import org.apportion.api.Provider;

/**
 * A provider as the service registry knows it.
 *
 * @param provider gets the service, which is what activates it
 */
public record Registration(
    Class<? extends Provider> kind,
    String name,
    int ranking,
    String bundle,
    String version,
    Supplier<? extends Provider> provider) {}
