package org.apportion.io;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apportion.api.BadInputException;
import org.apportion.table.text.Texts;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.comments.CommentLine;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.composer.Composer;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** SnakeYAML's composer, which here stops at an unknown tag or a limit as soon as it meets one. */
final class YamlComposer extends Composer {
  static final int MOST_DEPTH = 50;
  static final int MOST_VALUES = 500_000;

  private static final Set<Tag> TAGS =
      Set.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.SEQ, Tag.MAP);

  private final IntFunction<String> places;
  private int depth;
  private int values;

  private YamlComposer(LoadSettings settings, String text, IntFunction<String> places) {
    super(settings, new ParserImpl(settings, new StreamReader(settings, text)));
    this.places = places;
  }

  /** A composer for this text; {@code places} names the place of a line, counted from 1. */
  static YamlComposer of(String text, IntFunction<String> places) {
    LoadSettings settings =
        LoadSettings.builder()
            // Under this schema scalars stay text, and merge keys are left to the caller.
            .setSchema(new FailsafeSchema())
            // With a smaller buffer, a long scalar takes quadratic time.
            .setBufferSize(text.length() + 2)
            .setCodePointLimit(Integer.MAX_VALUE)
            // The caller bounds what aliases expand to, which is what costs.
            .setMaxAliasesForCollections(Integer.MAX_VALUE)
            .setAllowNonScalarKeys(true)
            .build();
    return new YamlComposer(settings, text, places);
  }

  static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  static BadInputException tooDeep(String place) {
    return new BadInputException(
        place,
        "lists and mappings are nested beyond the limit of " + MOST_DEPTH + " levels",
        "Check the brackets, and that no alias (*name) stands inside the value it names.");
  }

  @Override
  protected Node composeScalarNode(Optional<Anchor> anchor, List<CommentLine> comments) {
    return checked(() -> super.composeScalarNode(anchor, comments));
  }

  @Override
  protected SequenceNode composeSequenceNode(Optional<Anchor> anchor) {
    return checked(() -> super.composeSequenceNode(anchor));
  }

  @Override
  protected Node composeMappingNode(Optional<Anchor> anchor) {
    return checked(() -> super.composeMappingNode(anchor));
  }

  private <T> T checked(Supplier<T> compose) {
    Event event = parser.peekEvent();
    String place = places.apply(line(event.getStartMark()));
    Optional<String> tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    if (tag.isPresent() && TAGS.stream().noneMatch(known -> known.getValue().equals(tag.get()))) {
      throw new BadInputException(
          place,
          "the tag " + Texts.shown(tag.get().replace(Tag.PREFIX, "!!")) + " is not known",
          "Remove it, or put the whole value in quotes if it starts with '!'.");
    }
    if (++values > MOST_VALUES) {
      throw new BadInputException(
          place,
          "there are more keys and values than the limit of " + MOST_VALUES,
          "Keep bulk data in files of its own.");
    }
    if (++depth > MOST_DEPTH) {
      throw tooDeep(place);
    }
    T node = compose.get();
    depth--;
    return node;
  }
}
