package org.apportion.report.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.apportion.api.Comparison;
import org.apportion.api.Reporter;
import org.apportion.api.Result;
import org.osgi.service.component.annotations.Component;

/** The whole result for programs. What is undefined is null. */
@Component(property = "name=json")
public final class JsonReporter implements Reporter {
  @Override
  public String description() {
    return "The whole result, for programs";
  }

  @Override
  public Optional<String> fileName() {
    return Optional.of("results.json");
  }

  @Override
  public void write(Result result, OutputStream out) throws IOException {
    Json.document(out, result, ResultJson::write);
  }

  @Override
  public void write(Comparison comparison, OutputStream out) throws IOException {
    Json.document(out, comparison, ComparisonJson::write);
  }
}
