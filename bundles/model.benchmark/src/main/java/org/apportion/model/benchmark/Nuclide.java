package org.apportion.model.benchmark;

/**
 * A nuclide of Level E.
 *
 * @param inventory in mol, at time 0
 * @param decay in 1/y
 * @param doseFactor in Sv/mol
 * @param retardation what multiplies a layer's RI or RC
 */
record Nuclide(double inventory, double decay, double doseFactor, double retardation) {}
