package org.apportion.method.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16, 17, 63, 100, 257})
  void agreesWithTheDefinitionAtAnyLength(int length) {
    SplittableRandom random = new SplittableRandom(length);
    double[] re = random.doubles(length).toArray();
    double[] im = random.doubles(length).toArray();
    double[] fastRe = re.clone();
    double[] fastIm = im.clone();

    new Fourier(length).transform(fastRe, fastIm);

    for (int f = 0; f < length; f++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int j = 0; j < length; j++) {
        double angle = -2 * Math.PI * f * j / length;
        sumRe += re[j] * Math.cos(angle) - im[j] * Math.sin(angle);
        sumIm += re[j] * Math.sin(angle) + im[j] * Math.cos(angle);
      }
      assertThat(fastRe[f]).isCloseTo(sumRe, within(1e-9));
      assertThat(fastIm[f]).isCloseTo(sumIm, within(1e-9));
    }
  }

  @Test
  void amplitudesAreTheCosineCoefficientsOfAMainEffectAtAnyPhase() {
    Wave wave = new Wave(7, 0.3125);
    double[] y = new double[101];
    Arrays.setAll(y, j -> 3 * Math.sqrt(2) * Math.cos(2 * Math.PI * wave.at(j, 101)));

    Amplitudes amplitudes = Amplitudes.of(new Spectrum(0, y, new Fourier(101)), wave, 3);

    assertThat(amplitudes.inPhase()).containsExactly(new double[] {0, 3, 0}, within(1e-12));
    assertThat(amplitudes.quadrature()).containsExactly(new double[3], within(1e-12));
  }
}
