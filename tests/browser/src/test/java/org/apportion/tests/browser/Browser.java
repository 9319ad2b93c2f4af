package org.apportion.tests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.print.PrintOptions;

/** Headless Chromium from the PATH, kept off the network. */
final class Browser implements AutoCloseable {
  static final int LAPTOP = 1200;
  static final int PHONE = 375;

  private static final Path SCREENSHOTS = Path.of(System.getProperty("apportion.screenshots"));
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final ChromeDriver driver;
  private final Path downloads;

  Browser(Path folder) throws IOException {
    downloads = Files.createDirectories(folder.resolve("downloads"));
    Files.createDirectories(SCREENSHOTS);
    ChromeOptions options = new ChromeOptions();
    options.setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--hide-scrollbars",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }

  /** Opens a page on a screen of this width, with empty logs. */
  void open(Path page, int width) {
    driver.get("about:blank");
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    console();
    requests();
    driver.get(page.toUri().toString());
  }

  /** What the console has shown since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses that were requested since the last call, but for data that the page holds. */
  List<String> requests() {
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      try {
        JsonNode message = new ObjectMapper().readTree(entry.getMessage()).get("message");
        if (message.get("method").asText().equals("Network.requestWillBeSent")) {
          addresses.add(message.at("/params/request/url").asText());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    addresses.removeIf(address -> address.startsWith("data:") || address.startsWith("blob:"));
    return addresses;
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  /** The text of these elements as the reader sees it. */
  List<String> texts(String selector) {
    return all(selector).stream().map(WebElement::getText).toList();
  }

  List<String> titles() {
    return texts("figcaption strong");
  }

  Chart chart(String title) {
    assertThat(titles()).contains(title);
    return new Chart(this, all("figure").get(titles().indexOf(title)));
  }

  void choose(String option) {
    all("option").stream()
        .filter(found -> found.getText().equals(option))
        .findFirst()
        .orElseThrow()
        .click();
  }

  Object script(String code, Object... arguments) {
    return driver.executeScript(code, arguments);
  }

  /** Moves the pointer to the middle of an element. */
  Actions pointAt(WebElement element) {
    script("arguments[0].scrollIntoView({block: 'center'})", element);
    return new Actions(driver).moveToElement(element);
  }

  /** The file that the page saves under this name. */
  Path downloaded(String name) throws InterruptedException {
    Path file = downloads.resolve(name);
    await(() -> file.toFile().length() > 0);
    return file;
  }

  void await(BooleanSupplier holds) throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!holds.getAsBoolean()) {
      assertThat(Instant.now())
          .as("the time by which the browser should have answered")
          .isBefore(deadline);
      Thread.sleep(50);
    }
  }

  /** Leaves a picture of the whole page, for a person to look at. */
  void photograph(String name) throws IOException {
    Object shot =
        driver
            .executeCdpCommand("Page.captureScreenshot", Map.of("captureBeyondViewport", true))
            .get("data");
    Files.write(SCREENSHOTS.resolve(name + ".png"), Base64.getDecoder().decode((String) shot));
  }

  /** Leaves the page as it would be printed. */
  void print(String name) throws IOException {
    Files.write(
        SCREENSHOTS.resolve(name + ".pdf"),
        Base64.getDecoder().decode(driver.print(new PrintOptions()).getContent()));
  }

  /** Lays the page out for paper, or with "" for the screen again. */
  void media(String kind) {
    driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", kind));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
