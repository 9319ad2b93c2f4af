package org.apportion.numerics;

import java.util.Collection;
import java.util.List;

/** Lists as people write them. */
public final class Words {
  private static final int USUALLY_NAMED = 5;

  private Words() {}

  /** "a", "a and b", or "a, b, c, d, e and 7 more". */
  public static String list(Collection<?> items) {
    return list(items, USUALLY_NAMED);
  }

  /** The same with at most so many items named. */
  public static String list(Collection<?> items, int most) {
    List<String> names = items.stream().limit(most).map(Object::toString).toList();
    int more = items.size() - names.size();
    if (more > 0) {
      return String.join(", ", names) + " and " + more + " more";
    }
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
