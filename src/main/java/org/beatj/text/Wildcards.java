package org.beatj.text;

import java.util.Locale;

/** Patterns in which {@code *} stands for any text and {@code ?} for any one character. */
public final class Wildcards {
  private Wildcards() {}

  /** Returns whether a text has a wildcard. */
  public static boolean isPattern(String text) {
    return text.contains("*") || text.contains("?");
  }

  /** Returns whether a pattern matches the whole of a text, in either case. */
  public static boolean match(String pattern, String text) {
    String wanted = pattern.toLowerCase(Locale.ROOT);
    String given = text.toLowerCase(Locale.ROOT);
    int at = 0;
    int star = -1;
    int retry = 0;
    // Only the last star is ever tried again, so that no pattern takes long.
    for (int i = 0; i < given.length(); ) {
      boolean more = at < wanted.length();
      if (more && wanted.charAt(at) == '*') {
        star = at++;
        retry = i;
      } else if (more && (wanted.charAt(at) == '?' || wanted.charAt(at) == given.charAt(i))) {
        at++;
        i++;
      } else if (star >= 0) {
        at = star + 1;
        i = ++retry;
      } else {
        return false;
      }
    }
    return wanted.chars().skip(at).allMatch(c -> c == '*');
  }
}
