package org.apportion.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apportion.api.Apportion;
import org.apportion.api.Batch;
import org.apportion.api.Choice;
import org.apportion.api.Execution;
import org.apportion.api.Factor;
import org.apportion.api.Factors;
import org.apportion.api.Law;
import org.apportion.api.Study;
import org.apportion.numerics.Numbers;
import org.apportion.numerics.Words;
import org.apportion.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Validate a study, show its ranges and cost, and try one model run.",
    footerHeading = "%nExample:%n",
    footer = "  apportion check study.yaml --runs 5000")
final class CheckCommand implements Action {
  private static final int DIGITS = 5;
  private static final int MOST_OUTPUTS = 8;

  @Mixin private StudyFlags study = new StudyFlags();

  @Mixin private JobsFlag jobs = new JobsFlag();

  @Override
  public void run(Apportion apportion, Terminal terminal) {
    Execution execution = jobs.execution(terminal);
    Apportion.Checked checked = apportion.check(study.read(apportion), execution);
    Factors factors = checked.study().factors();
    StringBuilder text =
        new StringBuilder(TextTable.wrap(checked.study().name() + " is a valid study.", "", ""));
    text.append('\n').append(ranges(factors)).append('\n');
    for (Factors.Correlation pair : factors.correlations()) {
      text.append(
          TextTable.wrap(
              "The rank correlation of "
                  + pair.first()
                  + " and "
                  + pair.second()
                  + " is "
                  + pair.value()
                  + ".",
              "",
              "  "));
    }
    text.append(TextTable.wrap(cost(checked), "", "  "));
    String trial =
        checked
            .trial()
            .map(batch -> trial(batch, checked, execution.jobs()))
            .orElse("The study has no model, so no run was tried.");
    terminal.print(text.append(TextTable.wrap(trial, "", "  ")).toString());
  }

  private static String ranges(Factors factors) {
    boolean groups = factors.list().stream().anyMatch(factor -> !factor.group().isEmpty());
    TextTable table =
        new TextTable()
            .row("factor", "law", "min", "1%", "median", "99%", "max", groups ? "group" : "");
    for (Factor factor : factors.list()) {
      Law law = factor.law();
      List<String> row = new ArrayList<>();
      row.add(factor.name() + (factor.unit().isEmpty() ? "" : " (" + factor.unit() + ")"));
      row.add(shorten(law));
      for (double p : new double[] {0, 0.01, 0.5, 0.99, 1}) {
        double value = law.quantile(p);
        row.add(
            law.kind() == Law.Kind.CATEGORICAL
                ? ""
                : Numbers.significant(value, DIGITS).replace("Infinity", "inf"));
      }
      row.add(factor.group());
      table.row(row);
    }
    factors
        .constants()
        .forEach(
            (name, value) -> table.row(name, "constant", "", "", Numbers.significant(value, 15)));
    return table.render();
  }

  /** The law's text with long numbers, such as pi, rounded. */
  private static String shorten(Law law) {
    if (law.text().startsWith("empirical")) {
      return "empirical";
    }
    return Pattern.compile("(?<![\\w.])\\d+\\.\\d{9,}(?![\\w.])")
        .matcher(law.text())
        .replaceAll(number -> Numbers.significant(Double.parseDouble(number.group()), DIGITS));
  }

  private static String cost(Apportion.Checked checked) {
    Study study = checked.study();
    int block = checked.layout().blockSize() * study.replicates();
    return String.format(
        Locale.ROOT,
        "Method %s on a %s design: %,d runs%s of a budget of %,d.",
        Words.list(study.methods().stream().map(Choice::name).toList()),
        study.sampler().orElseThrow().name(),
        checked.runs(),
        block > 1
            ? String.format(Locale.ROOT, " (%,d blocks of %,d)", checked.runs() / block, block)
            : "",
        study.runs().orElseThrow());
  }

  private static String trial(Batch batch, Apportion.Checked checked, int jobs) {
    List<String> outputs =
        batch.outputs().stream()
            .map(name -> name + " = " + Numbers.significant(batch.output(name)[0], 8))
            .toList();
    double seconds = checked.time().toNanos() / 1e9;
    return "A trial run gave %s in %s. At that rate, start-up included, the study takes %s on %s."
        .formatted(
            Words.list(outputs, MOST_OUTPUTS),
            Times.rough(seconds),
            Times.rough(seconds * checked.runs() / jobs),
            jobs == 1 ? "1 job" : jobs + " jobs");
  }
}
