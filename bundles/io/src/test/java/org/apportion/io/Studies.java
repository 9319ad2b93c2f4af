package org.apportion.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.apportion.api.BadInputException;
import org.apportion.api.Study;

/** Short ways to read a study, for the tests. */
final class Studies {
  private Studies() {}

  static Study parse(String text) {
    return StudyFiles.parse(text, "s.yaml", Path.of("").toAbsolutePath());
  }

  /** The text of a study whose factor x, on line 2, has this law. */
  static String withLaw(String law) {
    return "factors:\n  x: " + law + "\n";
  }

  static void refused(String text, String... words) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }
}
