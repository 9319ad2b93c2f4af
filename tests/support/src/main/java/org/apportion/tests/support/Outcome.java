package org.apportion.tests.support;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/** How a process ended, and what it printed. */
public record Outcome(int exit, String out, String err) {
  /** This outcome, if the process succeeded. */
  public Outcome ok() {
    if (exit != 0) {
      throw new AssertionError("exit " + exit + "\n" + err + out);
    }
    return this;
  }

  /** The standard output of a process that succeeded, as JSON. */
  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(ok().out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + out, e);
    }
  }

  /** The first row of a JSON result's indices with this output, measure and factors. */
  public JsonNode index(String output, String measure, String... factors) {
    JsonNode names = new ObjectMapper().valueToTree(factors);
    for (JsonNode index : json().path("indices")) {
      if (index.path("output").asText().equals(output)
          && index.path("measure").asText().equals(measure)
          && index.path("factors").equals(names)) {
        return index;
      }
    }
    throw new AssertionError("no " + measure + " of " + names + " on " + output + " in " + out);
  }

  /** The value of that row; NaN for null. */
  public double value(String output, String measure, String... factors) {
    return index(output, measure, factors).path("value").asDouble(Double.NaN);
  }

  /** The codes of a JSON result's warnings. */
  public List<String> warnings() {
    return json().path("warnings").findValuesAsText("code");
  }
}
