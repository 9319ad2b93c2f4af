package org.apportion.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One browser for a class of tests. No page may log anything or request anything but itself. */
abstract class Browsing {
  /** The colours of the first and the second measure in a bar chart. */
  static final String FIRST = "#7a74c0";

  static final String SECOND = "#c4c1ea";

  @TempDir static Path folder;
  static Browser browser;
  private Path page = Path.of("");

  @BeforeAll
  static void startBrowser() throws IOException {
    browser = new Browser(folder);
  }

  @AfterAll
  static void stopBrowser() {
    browser.close();
  }

  void open(Path report, int width) {
    page = report;
    browser.open(report, width);
    assertThat(browser.all("figure svg")).isNotEmpty().hasSameSizeAs(browser.all("figure"));
  }

  @AfterEach
  void thePageIsQuietWholeAndNoWiderThanTheScreen() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
    assertThat(
            browser.script(
                "return document.querySelectorAll('svg [d*=NaN], svg [transform*=NaN]').length"))
        .isEqualTo(0L);
    assertThat(browser.script("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
  }
}
