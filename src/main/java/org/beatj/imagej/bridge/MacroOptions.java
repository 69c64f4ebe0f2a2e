package org.beatj.imagej.bridge;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.beatj.UsageException;

/**
 * The options of a macro line, read strictly: {@code key=a}, {@code key=[a b]}, {@code key='a b'}
 * or a bare {@code flag}. ImageJ's own parser overlooks mistakes, and finds keys inside values.
 */
public final class MacroOptions {
  private final String text;
  private int position;

  private MacroOptions(String text) {
    this.text = text;
  }

  /**
   * Returns the values by key, in order. Keys are in lower case, and a bare flag's value is null.
   *
   * @throws UsageException if a bracket or quote isn't closed, or a key comes twice
   */
  public static Map<String, String> parse(String text) {
    return new MacroOptions(text).options();
  }

  /** Returns the text that {@link #parse} reads back. */
  public static String format(Map<String, String> options) {
    return options.entrySet().stream()
        .map(each -> each.getKey() + (each.getValue() == null ? "" : "=" + quoted(each.getValue())))
        .collect(Collectors.joining(" "));
  }

  private static String quoted(String value) {
    if (value.matches("[^\\s\\['][^\\s]*")) {
      return value;
    }
    String bracketed = "[" + value + "]";
    boolean readsBack = new MacroOptions(bracketed).closingBracket() == bracketed.length() - 1;
    return readsBack ? bracketed : "'" + value + "'";
  }

  private Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    while (position < text.length()) {
      if (isBreak(position)) {
        position++;
        continue;
      }
      int start = position;
      while (!isBreak(position) && text.charAt(position) != '=') {
        position++;
      }
      String key = text.substring(start, position).toLowerCase(Locale.ROOT);
      if (key.isEmpty()) {
        throw new UsageException(
            "Write options as key=value, without a space before '=': " + text.trim());
      }
      if (options.containsKey(key)) {
        throw new UsageException("The option '" + key + "' is given twice.");
      }
      options.put(key, isBreak(position) ? null : value(key));
    }
    return options;
  }

  private String value(String key) {
    int start = ++position;
    char first = isBreak(start) ? ' ' : text.charAt(start);
    if (first != '[' && first != '\'') {
      while (!isBreak(position)) {
        position++;
      }
      return text.substring(start, position);
    }
    int end = first == '[' ? closingBracket() : closing('\'');
    if (end < 0) {
      throw new UsageException(key + ": the " + first + " before the value is never closed.");
    }
    position = end + 1;
    return text.substring(start + 1, end);
  }

  /** Finds the end of a value that may hold brackets itself, as {@code [ecg [uV] 2]} does. */
  private int closingBracket() {
    int depth = 0;
    for (int i = position; i < text.length(); i++) {
      depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
      if (depth <= 0 && text.charAt(i) == ']' && isBreak(i + 1)) {
        return i;
      }
    }
    return -1;
  }

  private int closing(char quote) {
    int end = text.indexOf(quote, position + 1);
    while (end >= 0 && !isBreak(end + 1)) {
      end = text.indexOf(quote, end + 1);
    }
    return end;
  }

  private boolean isBreak(int index) {
    return index >= text.length() || Character.isWhitespace(text.charAt(index));
  }
}
