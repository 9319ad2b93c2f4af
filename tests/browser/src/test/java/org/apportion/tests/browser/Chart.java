package org.apportion.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** A chart as it is drawn, read from its SVG as a person reads it: against the axis's labels. */
record Chart(Browser browser, WebElement figure) {
  /** The pixels that an element covers. */
  record Box(double left, double top, double right, double bottom) {
    double middleX() {
      return (left + right) / 2;
    }

    double middleY() {
      return (top + bottom) / 2;
    }
  }

  List<WebElement> all(String selector) {
    return figure.findElements(By.cssSelector(selector));
  }

  /** The labels, from the axes to the legend. */
  List<String> labels() {
    List<?> labels =
        (List<?>)
            browser.script(
                "return [...arguments[0].querySelectorAll('svg text')].map(text => text.textContent)",
                figure);
    return labels.stream().map(String::valueOf).toList();
  }

  Box box(WebElement element) {
    List<?> sides =
        (List<?>)
            browser.script(
                "const box = arguments[0].getBoundingClientRect(); return [box.left, box.top + scrollY, box.right, box.bottom + scrollY]",
                element);
    double[] pixels = sides.stream().mapToDouble(side -> ((Number) side).doubleValue()).toArray();
    return new Box(pixels[0], pixels[1], pixels[2], pixels[3]);
  }

  Box label(String text) {
    assertThat(labels()).contains(text);
    return box(all("svg text").get(labels().indexOf(text)));
  }

  /** The value at a pixel of the horizontal axis, from two of its labels. */
  double x(double pixel, String one, String other) {
    return between(pixel, label(one).middleX(), label(other).middleX(), one, other);
  }

  /** The same for the vertical axis. */
  double y(double pixel, String one, String other) {
    return between(pixel, label(one).middleY(), label(other).middleY(), one, other);
  }

  private static double between(double pixel, double from, double to, String one, String other) {
    double first = Double.parseDouble(one);
    return first + (Double.parseDouble(other) - first) * (pixel - from) / (to - from);
  }

  /** The shapes of one colour, but for the legend's key. */
  List<WebElement> shapes(String fill) {
    return all("svg path[fill='" + fill + "']:not([transform])");
  }

  String tooltipOf(WebElement shape) throws InterruptedException {
    browser.pointAt(shape).perform();
    browser.await(() -> all(".tip").stream().anyMatch(tip -> !tip.getText().isEmpty()));
    return all(".tip").get(0).getText();
  }

  void press(String button) {
    WebElement found =
        all("button").stream()
            .filter(each -> each.getText().equals(button))
            .findFirst()
            .orElseThrow();
    browser.pointAt(found).click().perform();
  }
}
