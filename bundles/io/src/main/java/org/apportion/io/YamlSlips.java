package org.apportion.io;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.apportion.api.BadInputException;
import org.apportion.table.text.Texts;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** The usual slips in YAML: those that break its syntax, and those that change its meaning. */
final class YamlSlips {
  private static final int MOST_SEARCHED = 500;
  private static final String SPACES =
      "Replace the non-breaking or invisible space, which comes with text copied from a page,"
          + " by an ordinary one.";
  private static final String QUOTES = "Replace the curly quotes by straight ones (\" or ').";
  private static final String COLON = "Put a space after the colon: 'key: value'.";
  private static final String BRACES = "Put a value that holds braces in quotes: \"{x1}\".";

  /** A remedy for lines that look like this. The first that fits is given. */
  private record Slip(Pattern looks, String remedy) {
    Slip(String looks, String remedy) {
      this(Pattern.compile(looks), remedy);
    }
  }

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              "^ *```", "Remove the lines of backticks, which come with text copied from a page."),
          new Slip("^ *\t", "Indent with spaces: YAML does not allow tabs."),
          new Slip("[\\p{Zs}\\u200B\\uFEFF&&[^ ]]", SPACES),
          new Slip("[" + Texts.CURLY_QUOTES + "]", QUOTES),
          new Slip("^[ -]*[\\p{L}\\p{N}_-]+:[^ ]", COLON),
          new Slip("^ *[\\p{L}\\p{N}_-]+ *=", "Write 'key: value', with a colon in place of '='."),
          new Slip(
              "\"[^\"]*\\\\",
              "Within double quotes a backslash starts an escape. Use single quotes, or '/'."),
          new Slip("(?<!\")\\{[^{}:,\"]+}(?!\")", BRACES),
          new Slip(
              "(^ *-|:|[\\[,]) +[*&%@`>|]",
              "Put a value that starts with one of * & % @ ` > | in quotes. An alias (*name)"
                  + " needs an anchor (&name) above it."),
          new Slip(
              "^[^:]+: +[^\"'{\\[ ].*:( |$)",
              "Put a value that holds a colon in quotes, and each key on a line of its own."),
          new Slip("\t", "Use spaces in place of tabs."));

  private final String text;
  private final int[] codePoints;
  private final IntFunction<String> places;

  YamlSlips(String text, IntFunction<String> places) {
    this.text = text;
    this.codePoints = text.codePoints().toArray();
    this.places = places;
  }

  /** The plain message for what the parser threw. */
  BadInputException explain(RuntimeException e) {
    if (!(e instanceof MarkedYamlEngineException marked)) {
      return unmarked(e);
    }
    int found = YamlComposer.line(marked.getProblemMark());
    int began = YamlComposer.line(marked.getContextMark().or(marked::getProblemMark));
    String context = Objects.toString(marked.getContext(), "");
    // Inside a block the fault is where the parser stopped; else, where the open thing began.
    boolean block = context.contains("block");
    for (int line : block ? List.of(found) : List.of(found, began)) {
      Optional<String> remedy = remedy(line(line));
      if (remedy.isPresent()) {
        return invalid(line, remedy.get());
      }
    }
    // A key with no true space after its colon is text, which runs on into the next line.
    if (found > 1 && line(found - 1).codePoints().anyMatch(Texts::isOddSpace)) {
      return invalid(found - 1, SPACES);
    }
    if (context.contains("flow")) {
      return invalid(
          began,
          "Close each [ and {, put commas between the items, and put an item that holds brackets"
              + " in quotes.");
    }
    if (context.contains("quoted")) {
      return invalid(began, "Close the quote that opens on this line.");
    }
    return invalid(
        block ? found : began,
        "Write each entry as 'key: value', and indent the entries of one level alike, here and"
            + " on the line above. If a value starts with a quote or bracket, quote all of it.");
  }

  private BadInputException unmarked(RuntimeException e) {
    int line = 1;
    for (int c : codePoints) {
      if (!StreamReader.isPrintable(c)) {
        return invalid(line, "Remove the character " + Texts.code(c) + ".");
      }
      line += c == '\n' ? 1 : 0;
    }
    return new BadInputException(
        places.apply(1),
        "the text is not valid YAML: " + Texts.shown(Objects.toString(e.getMessage(), "")),
        "Check its %YAML line, and its backslashes within double quotes.");
  }

  private static Optional<String> remedy(String line) {
    String start = line.substring(0, Math.min(line.length(), MOST_SEARCHED));
    String code = start.replaceFirst("(^| )#.*", "");
    return SLIPS.stream()
        .filter(slip -> slip.looks().matcher(code).find())
        .map(Slip::remedy)
        .findFirst();
  }

  private String line(int number) {
    return text.lines().skip(number - 1L).findFirst().orElse("");
  }

  private BadInputException invalid(int line, String remedy) {
    return new BadInputException(
        places.apply(line), "this is not valid YAML: " + Texts.shown(line(line).strip()), remedy);
  }

  /** Refuses a scalar that only looks quoted or indented. */
  void checkScalar(ScalarNode scalar) {
    String value = scalar.getValue();
    if (!scalar.isPlain() || value.isEmpty()) {
      return;
    }
    if (Texts.CURLY_QUOTES.indexOf(value.charAt(0)) >= 0) {
      throw error(scalar, Texts.shown(value) + " starts with a curly quote", QUOTES);
    }
    int afterColon = Math.min(value.indexOf(':') + 1, value.length() - 1);
    if (Texts.isOddSpace(value.charAt(0))
        || Texts.isOddSpace(value.charAt(afterColon))
        || Texts.isOddSpace(value.charAt(value.length() - 1))) {
      throw error(scalar, Texts.shown(value) + " holds a space that YAML takes for text", SPACES);
    }
  }

  /** Refuses a value within [...] or {...} that a comma has cut off inside its parentheses. */
  void checkNotSplit(Node node) {
    if (node instanceof ScalarNode scalar
        && scalar.isPlain()
        && count(scalar, '(') > count(scalar, ')')
        && followedBy(scalar, ',')) {
      throw error(
          scalar,
          Texts.shown(scalar.getValue()) + " ends at its comma, since it is within {...} or [...]",
          "Put the whole value in quotes, as in {distribution: \"uniform(0, 1)\"}.");
    }
  }

  /** The key of an entry, once the entry is known to be what it looks like. */
  ScalarNode key(NodeTuple entry, boolean flow) {
    if (!(entry.getKeyNode() instanceof ScalarNode key)) {
      throw error(entry.getKeyNode(), "a list or mapping stands where a key should", BRACES);
    }
    checkScalar(key);
    if (flow) {
      checkNotSplit(entry.getValueNode());
      if (entry.getValueNode() instanceof ScalarNode value
          && value.isPlain()
          && value.getValue().isEmpty()
          && !followedBy(key, ':')) {
        throw error(
            key,
            Texts.shown(key.getValue()) + " stands within {...} as a key with no value",
            key.getValue().contains(":")
                ? COLON
                : "Write {key: value}, and put a value that holds braces or commas in quotes:"
                    + " \"{x1}\"."
                    + Texts.commaAdvice(line(YamlComposer.line(key.getStartMark()))));
      }
    }
    return key;
  }

  private static long count(ScalarNode scalar, char sign) {
    return scalar.getValue().chars().filter(c -> c == sign).count();
  }

  private boolean followedBy(Node node, char sign) {
    int i = node.getEndMark().map(Mark::getIndex).orElse(codePoints.length);
    while (i < codePoints.length && Character.isWhitespace(codePoints[i])) {
      i++;
    }
    return i < codePoints.length && codePoints[i] == sign;
  }

  private BadInputException error(Node node, String problem, String remedy) {
    return new BadInputException(
        places.apply(YamlComposer.line(node.getStartMark())), problem, remedy);
  }
}
