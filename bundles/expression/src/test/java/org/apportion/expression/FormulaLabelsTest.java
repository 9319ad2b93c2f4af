package org.apportion.expression;

import static org.apportion.expression.Fixtures.category;
import static org.apportion.expression.Fixtures.compile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apportion.api.BadInputException;
import org.apportion.api.Factors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaLabelsTest {
  private static final Factors FACTORS =
      Factors.of(
          List.of(
              category("soil", "clay", "sand", "x"),
              category("cover", "sand", "clay", "x"),
              category("pumps", "4", "1e1", "-0.5"),
              category("lanes", "1", "2", "many"),
              Fixtures.number("x")));

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '$',
      textBlock =
          """
          soil == "clay" @ 1 @ 0 @ 0
          'sand' == soil @ 0 @ 1 @ 0
          soil == “sand” @ 0 @ 1 @ 0
          soil != sand @ 1 @ 0 @ 1
          clay == (soil) @ 1 @ 0 @ 0
          soil == "x" @ 0 @ 0 @ 1
          soil == cover @ 0 @ 0 @ 1
          soil != cover @ 1 @ 1 @ 0
          pumps @ 4 @ 10 @ -0.5
          2*pumps + x @ 8 @ 21 @ 1
          pumps > 4 @ 0 @ 1 @ 0
          pumps == 10 @ 0 @ 1 @ 0
          pumps == -0.5 @ 0 @ 0 @ 1
          pumps == "4" @ 1 @ 0 @ 0
          pumps == x + 4 @ 1 @ 0 @ 0
          lanes == 1 or lanes == many @ 1 @ 0 @ 1
          """)
  void labelsAreComparedAndNeverPositions(String text, double first, double second, double third) {
    double[] positions = {0, 1, 2};
    assertThat(
            Fixtures.evaluate(text, FACTORS, positions, positions, positions, positions, positions))
        .containsExactly(first, second, third);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '$',
      textBlock =
          """
          soil == "caly" @ Did you mean 'clay'?
          soil == Clay @ Did you mean 'clay'?
          "clay" == siol @ Did you mean 'soil'?
          soil == 0 @ 'soil' has no label '0'
          pumps == 1 @ 'pumps' has no label '1'
          soil == x @ label in quotes
          soil == lanes @ no label in common
          soil @ 'soil' is not a number
          soil + 1 @ 'soil' is not a number
          soil < "sand" @ 'soil' is not a number
          if(soil, 1, 2) @ 'soil' is not a number
          max(lanes) @ 'lanes' is not a number
          x == "clay" @ 'clay' is not a number
          """)
  void anythingElseIsRefused(String text, String advice) {
    assertThatThrownBy(() -> compile(text, FACTORS))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void positionOfNoLabelGivesNan() {
    Factors soil = Factors.of(List.of(category("soil", "clay", "sand")));
    assertThat(Fixtures.evaluate("soil != clay", soil, new double[] {-1, 0.5, 2, Double.NaN}))
        .containsOnly(Double.NaN);
  }

  @Test
  void theOrderOfTheLabelsIsInTheFingerprint() {
    Factors swapped = Factors.of(List.of(category("soil", "sand", "clay", "x")));
    assertThat(compile("soil == clay", FACTORS).fingerprint())
        .isEqualTo(compile("soil=='clay'", FACTORS).fingerprint())
        .isNotEqualTo(compile("soil == sand", FACTORS).fingerprint())
        .isNotEqualTo(compile("soil == clay", swapped).fingerprint());
  }
}
