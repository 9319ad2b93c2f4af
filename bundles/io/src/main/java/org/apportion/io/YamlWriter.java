package org.apportion.io;

import java.util.List;
import java.util.regex.Pattern;
import org.apportion.api.Setting;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Writes settings as YAML that {@link YamlReader} gives back unchanged. */
final class YamlWriter {
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{L}\\p{N}_./(+-][\\p{L}\\p{N} _.,/()=+*^<>-]*");
  private static final Pattern PLAIN_IN_FLOW = Pattern.compile("[\\p{L}\\p{N}_./+-]+");

  private YamlWriter() {}

  static String write(Setting root) {
    DumpSettings settings =
        DumpSettings.builder().setSchema(new FailsafeSchema()).setSplitLines(false).build();
    return new Present(settings)
        .emitToString(new Serialize(settings).serializeOne(node(root, false)).iterator());
  }

  private static Node node(Setting setting, boolean inFlow) {
    if (setting.isText()) {
      return scalar(setting.text(), inFlow);
    }
    if (setting.isList()) {
      boolean flow = setting.items().stream().allMatch(Setting::isText);
      List<Node> items = setting.items().stream().map(item -> node(item, flow)).toList();
      return new SequenceNode(Tag.SEQ, items, flow ? FlowStyle.FLOW : FlowStyle.BLOCK);
    }
    List<NodeTuple> entries =
        setting.entries().entrySet().stream()
            .map(e -> new NodeTuple(scalar(e.getKey(), false), node(e.getValue(), false)))
            .toList();
    return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
  }

  /** The emitter adds quotes that YAML needs, but knows nothing of "~", "<<" or the slips. */
  private static Node scalar(String text, boolean inFlow) {
    boolean plain = (inFlow ? PLAIN_IN_FLOW : PLAIN).matcher(text).matches();
    return new ScalarNode(Tag.STR, text, plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
  }
}
