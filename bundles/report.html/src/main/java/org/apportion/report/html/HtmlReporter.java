package org.apportion.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.apportion.api.Comparison;
import org.apportion.api.Reporter;
import org.apportion.api.Result;
import org.osgi.service.component.annotations.Component;

/** One page that needs no network: the answer in words, charts, every figure, and the recipe. */
@Component(property = "name=html")
public final class HtmlReporter implements Reporter {
  @Override
  public String description() {
    return "One page with the verdict, charts and all figures, for a reviewer";
  }

  @Override
  public Optional<String> fileName() {
    return Optional.of("report.html");
  }

  @Override
  public void write(Result result, OutputStream out) throws IOException {
    Outline whole = Outline.of(result);
    Room room = Room.FULL;
    Page page = ResultPage.of(result, whole, room);
    // Room counts numbers, but names and sentences take space too, and users choose their length.
    while (!page.fits() && !room.isLeast()) {
      room = room.smaller();
      page = ResultPage.of(result, whole, room);
    }
    page.write(out);
  }

  @Override
  public void write(Comparison comparison, OutputStream out) throws IOException {
    ComparisonPage.of(comparison).write(out);
  }
}
