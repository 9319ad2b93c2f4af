package org.apportion.model.command;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apportion.api.Batch;
import org.apportion.api.Setting;
import org.apportion.process.Input;
import org.apportion.process.RunFailure;

/**
 * Text with places for a run's values.
 *
 * @param texts what stands before, between and after the slots
 */
record Template(List<String> texts, List<Slot> slots) {
  /** A place for an input's value. */
  record Slot(Input input, Format format) {}

  static Template literal(String text) {
    return new Template(List.of(text), List.of());
  }

  String fill(Batch batch, int row) throws RunFailure {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < slots.size(); i++) {
      Input input = slots.get(i).input();
      text.append(slots.get(i).format().write(input, input.value(batch, row)));
      text.append(texts.get(i + 1));
    }
    return text.toString();
  }

  /** Refuses labels that a file in this encoding would garble. */
  void requireWritable(Charset charset, Setting file) {
    for (Slot slot : slots) {
      for (String label : slot.input().labels()) {
        if (charset.equals(StandardCharsets.ISO_8859_1) && label.chars().anyMatch(c -> c > 0x7F)) {
          throw file.error(
              "'" + file + "' is in an unknown code page, so '" + label + "' cannot be written",
              "Save the template in UTF-8, or keep the labels to ASCII.");
        }
      }
    }
  }
}
