package org.beatj.method;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.beatj.UsageException;
import org.beatj.text.Words;

/**
 * A typed parameter of a method. It appears in the dialog, in macros and under {@code --set}.
 *
 * <pre>{@code
 * static final Option<Double> GAIN = Option.number("mine_gain", "Gain", 0.5, 0, 1);
 * double gain = context.get(GAIN);
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private final String key;
  private final String label;
  private final T defaultValue;
  private final String accepts;
  private final List<String> choices;
  private final Function<String, T> parser;
  private final Function<T, String> printer;

  private Option(
      String key,
      String label,
      T defaultValue,
      String accepts,
      List<String> choices,
      Function<String, T> parser,
      Function<T, String> printer) {
    if (!key.matches("[a-z][a-z0-9_]*")) {
      throw new IllegalArgumentException("A macro can't use the key '" + key + "'");
    }
    this.key = key;
    this.label = label;
    this.defaultValue = defaultValue;
    this.accepts = accepts;
    this.choices = Collections.unmodifiableList(choices);
    this.parser = parser;
    this.printer = printer;
  }

  /** Creates a number from {@code min} to {@code max}. Its label and key should name the unit. */
  public static Option<Double> number(
      String key, String label, double defaultValue, double min, double max) {
    return new Option<>(
        key,
        label,
        defaultValue,
        "a number from " + Words.exact(min) + " to " + Words.exact(max),
        Collections.emptyList(),
        text -> ifValid(new BigDecimal(text).doubleValue(), value -> value >= min && value <= max),
        Words::exact);
  }

  /** Creates a whole number from {@code min} to {@code max}. */
  public static Option<Integer> integer(
      String key, String label, int defaultValue, int min, int max) {
    return new Option<>(
        key,
        label,
        defaultValue,
        "a whole number from " + min + " to " + max,
        Collections.emptyList(),
        text -> ifValid(Integer.valueOf(text), value -> value >= min && value <= max),
        String::valueOf);
  }

  /**
   * Creates a choice among the constants of an enum. Each is spelled as its {@code toString()}, in
   * lower case and with hyphens for underscores.
   */
  public static <E extends Enum<E>> Option<E> choice(String key, String label, E defaultValue) {
    E[] constants = defaultValue.getDeclaringClass().getEnumConstants();
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      names.add(constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return new Option<>(
        key,
        label,
        defaultValue,
        "one of " + String.join(", ", names),
        names,
        text -> constants[ifValid(names.indexOf(text.toLowerCase(Locale.ROOT)), i -> i >= 0)],
        value -> names.get(value.ordinal()));
  }

  /**
   * Creates an option of any other type.
   *
   * @param accepts the allowed values in words
   * @param parser throws an {@link IllegalArgumentException} for a text that isn't allowed
   * @param printer writes what the parser reads back
   */
  public static <T> Option<T> of(
      String key,
      String label,
      T defaultValue,
      String accepts,
      Function<String, T> parser,
      Function<T, String> printer) {
    return new Option<>(
        key, label, defaultValue, accepts, Collections.emptyList(), parser, printer);
  }

  private static <V> V ifValid(V value, Predicate<V> valid) {
    if (!valid.test(value)) {
      throw new IllegalArgumentException();
    }
    return value;
  }

  /** Returns the name used in macros, under {@code --set} and in saved settings. */
  public String key() {
    return key;
  }

  /** Returns the words shown in a dialog. */
  public String label() {
    return label;
  }

  /** Returns the value that holds unless the user gives another. */
  public T defaultValue() {
    return defaultValue;
  }

  /** Returns the allowed values in words, such as {@code a number from 0 to 1}. */
  public String accepts() {
    return accepts;
  }

  /** Returns the spellings of a choice, or an empty list for a number. */
  public List<String> choices() {
    return choices;
  }

  /**
   * Reads a value strictly.
   *
   * @throws UsageException if the text isn't one of the allowed values
   */
  public T parse(String text) {
    try {
      return parser.apply(text.trim());
    } catch (IllegalArgumentException e) {
      throw new UsageException(key + ": '" + text + "' is not " + accepts + ".");
    }
  }

  /** Writes a value so that {@link #parse} reads it back. */
  public String format(T value) {
    return printer.apply(value);
  }
}
