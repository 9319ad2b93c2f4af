package org.apportion.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words the remedy for a name that is not known. */
public final class Spelling {
  private static final int MOST_LISTED = 40;

  private Spelling() {}

  /**
   * Suggests the nearest name, if one is near, and lists them all.
   *
   * @param plural what the names are, such as "options" or "installed methods"
   */
  public static String advice(String word, String plural, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are no " + plural + ".";
    }
    String list = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    String more =
        known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more" : "";
    String guess = nearest(word, known).map(name -> "Did you mean '" + name + "'? ").orElse("");
    return guess + "The " + plural + " are: " + list + more + ".";
  }

  private static Optional<String> nearest(String word, Collection<String> known) {
    int allowed = Math.max(1, Math.min(3, word.length() / 3));
    return known.stream()
        .filter(name -> Math.abs(name.length() - word.length()) <= allowed)
        .filter(name -> distance(word, name) <= allowed)
        .min(Comparator.comparingInt(name -> distance(word, name)));
  }

  /** Insertions, deletions, changes and swaps of neighbours, whatever the case. */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] beforeLast = new int[b.length() + 1];
    int[] last = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[b.length()];
  }
}
