package org.apportion.method.sobol;

import org.apportion.method.sobol.Terms.Mean;

/**
 * The ways to estimate Sobol' indices from pick-freeze runs. The arguments are rows of a block:
 * {@code a} and {@code b} are the base points, and {@code ab} is A with the factors of u from B. So
 * f_AB shares u with f_B, and everything else with f_A. Outputs are centred on the mean of all
 * runs.
 */
enum Formula {
  /**
   * S_u = mean(f_B (f_AB - f_A)) / V and ST_u = mean((f_A - f_AB)^2) / 2V, where V is the variance
   * of f_A and f_B together (Saltelli et al. 2010, Table 2, b and f). These are SALib's.
   */
  SALTELLI {
    @Override
    Mean closed(Terms terms, int a, int b, int x, int y) {
      return ratio(terms.productLess(x, y, a, b), variance(terms, a, b));
    }

    @Override
    Mean total(Terms terms, int a, int b, int ab) {
      return JANSEN.total(terms, a, b, ab);
    }
  },

  /** S_u = 1 - mean((f_B - f_AB)^2) / 2V and ST_u = mean((f_A - f_AB)^2) / 2V (Jansen 1999). */
  JANSEN {
    @Override
    Mean closed(Terms terms, int a, int b, int x, int y) {
      return complement(ratio(terms.halfSquare(x, y), variance(terms, a, b)));
    }

    @Override
    Mean total(Terms terms, int a, int b, int ab) {
      return ratio(terms.halfSquare(a, ab), variance(terms, a, b));
    }
  },

  /**
   * S_u = (mean(f_B f_AB) - f0^2) / D, with the mean f0 and variance D of f_B, and ST_u is 1 less
   * the same with f_A for f_B (Sobol' 1993; Saltelli and Sobol' 1995, eqs. 9 to 12).
   */
  SOBOL_1993 {
    @Override
    Mean closed(Terms terms, int a, int b, int x, int y) {
      Mean product = terms.product(x, y);
      Mean mean = terms.value(x);
      return ratio(m -> product.of(m) - mean.of(m) * mean.of(m), terms.variance(x));
    }

    @Override
    Mean variance(Terms terms, int a, int b) {
      return terms.variance(b);
    }
  },

  /**
   * Ishigami, Homma and Saltelli: S_u = corr(f_B, f_AB) and ST_u = 1 - corr(f_A, f_AB) (Plischke et
   * al. 2009, section 4.4.1).
   */
  IHS {
    @Override
    Mean closed(Terms terms, int a, int b, int x, int y) {
      Mean product = terms.product(x, y);
      Mean meanX = terms.value(x);
      Mean meanY = terms.value(y);
      Mean varianceX = terms.variance(x);
      Mean varianceY = terms.variance(y);
      return m ->
          (product.of(m) - meanX.of(m) * meanY.of(m))
              / Math.sqrt(varianceX.of(m) * varianceY.of(m));
    }
  };

  /** The closed index of the factors that rows x and y share. */
  abstract Mean closed(Terms terms, int a, int b, int x, int y);

  /** The total index of the factors in which row ab differs from A. */
  Mean total(Terms terms, int a, int b, int ab) {
    return complement(closed(terms, a, b, a, ab));
  }

  /** The output's variance. */
  Mean variance(Terms terms, int a, int b) {
    return terms.variance(a, b);
  }

  private static Mean ratio(Mean numerator, Mean denominator) {
    return m -> numerator.of(m) / denominator.of(m);
  }

  private static Mean complement(Mean share) {
    return m -> 1 - share.of(m);
  }
}
