package org.apportion.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apportion.api.Factors;
import org.apportion.api.Index;
import org.apportion.api.Layout;
import org.apportion.api.Result;
import org.apportion.api.Sample;
import org.apportion.api.Study;
import org.apportion.api.Warning;

/** Results with figures that a test chooses. */
final class Results {
  private Results() {}

  /** A figure of y with this margin on both sides. */
  static Index index(String method, String measure, String factor, double value, double margin) {
    return new Index("y", method, measure, List.of(factor), value, value - margin, value + margin);
  }

  static Result of(List<Index> indices, String... warnings) {
    Study study = new Study("test", Path.of("")).withSeed(1);
    Sample none =
        new Sample(
            Factors.NONE,
            Layout.plain(),
            new int[0],
            factor -> new double[0],
            Map.of("y", new double[0]));
    return new Result(
        study,
        100,
        indices,
        Arrays.stream(warnings).map(code -> new Warning(code, "")).toList(),
        List.of(),
        List.of(),
        List.of(),
        Map.of(),
        none);
  }
}
