package org.apportion.api;

/**
 * A reason to doubt a result.
 *
 * @param code a stable word for programs, such as {@code not-converged}
 * @param message for a person: what is wrong, and what to do about it
 */
public record Warning(String code, String message) {}
