package org.apportion.method.fourier;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How the variance along one curve of extended FAST divides between the factor of interest and the
 * others.
 *
 * <p>The paper gives the others the frequencies up to w / 2 and the factor the rest, which includes
 * the others' high harmonics. But the factor's own effects lie in mirrored pairs about its
 * harmonics, and turn with its phase. So the sum over p and |d| < w / 2 of 2 Re[c(p w + d) c(p w -
 * d) exp(-2 i p phase)] holds them and, on average, nothing of the others.
 *
 * @param own that sum
 * @param ownEdge its part in the upper half of p or of |d|, which shows how much lies beyond
 * @param low the variance up to w / 2
 * @param lowEdge its part in the upper half of those frequencies
 */
record Sidebands(Spectrum spectrum, double own, double ownEdge, double low, double lowEdge) {
  /** Lines can straddle an edge, so this share of each side counts as being on it. */
  private static final double AT_LEAST_ON_EDGE = 0.02;

  static Sidebands of(Spectrum spectrum, Wave wave, int bands) {
    int half = wave.frequency() / 2;
    int reach = (wave.frequency() - 1) / 2;
    double own = 0;
    double edge = 0;
    for (int p = 1; p <= bands; p++) {
      double cos = Math.cos(4 * Math.PI * p * wave.phase());
      double sin = Math.sin(4 * Math.PI * p * wave.phase());
      for (int d = -reach; d <= reach; d++) {
        long above = (long) p * wave.frequency() + d;
        long below = above - 2L * d;
        double re =
            spectrum.re(above) * spectrum.re(below) - spectrum.im(above) * spectrum.im(below);
        double im =
            spectrum.re(above) * spectrum.im(below) + spectrum.im(above) * spectrum.re(below);
        double coherent = 2 * (re * cos + im * sin);
        own += coherent;
        edge += 2 * p > bands || 2 * Math.abs(d) > half ? coherent : 0;
      }
    }
    return new Sidebands(
        spectrum, own, edge, spectrum.power(0, half), spectrum.power(half / 2, half));
  }

  /**
   * The total index. The variance that is on neither side is shared in proportion to their edges,
   * and the interval allows for all of it to be on either.
   *
   * @param corrected if not, the value is the paper's: 1 less the share of the low frequencies
   */
  static Figure total(List<Sidebands> curves, boolean corrected) {
    return Figure.of(curves, curve -> curve.spectrum.replicate(), kept -> share(kept, corrected));
  }

  private static Bracket share(List<Sidebands> curves, boolean corrected) {
    List<Spectrum> spectra = curves.stream().map(Sidebands::spectrum).toList();
    double variance = Spectrum.wholeVariance(spectra);
    double own = mean(curves, Sidebands::own);
    double low = mean(curves, Sidebands::low);
    double rest = variance - own - low - Spectrum.betweenCurves(spectra);
    double mine = Math.max(0, mean(curves, Sidebands::ownEdge) + AT_LEAST_ON_EDGE * own);
    double theirs = mean(curves, Sidebands::lowEdge) + AT_LEAST_ON_EDGE * low;
    double value = own + (mine > 0 ? rest * mine / (mine + theirs) : 0);
    // What spills over the first band's upper edge spills over its lower one too, among the others.
    double spilt = Math.max(0, Math.min(rest, own));
    Bracket bracket = new Bracket(own, value, own + rest + spilt).over(variance);
    double published = Spectrum.publishedVariance(spectra);
    return corrected ? bracket : bracket.reporting(published - low, published);
  }

  private static double mean(List<Sidebands> curves, ToDoubleFunction<Sidebands> part) {
    return curves.stream().mapToDouble(part).sum() / curves.size();
  }
}
