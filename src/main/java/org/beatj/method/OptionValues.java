package org.beatj.method;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The values that a user gave to options. It is immutable, and holds only valid values. */
public final class OptionValues {
  /** Every option at its default. */
  public static final OptionValues DEFAULTS = new OptionValues(Collections.emptyMap());

  private final Map<String, String> texts;

  private OptionValues(Map<String, String> texts) {
    this.texts = texts;
  }

  /** Returns these values with one more, which must be one that the option allows. */
  public <T> OptionValues with(Option<T> option, T value) {
    return withText(option, option.format(value));
  }

  /** Returns these values with one more, read strictly from text. */
  public <T> OptionValues withText(Option<T> option, String text) {
    T value = option.parse(text);
    Map<String, String> changed = new TreeMap<>(texts);
    if (value.equals(option.defaultValue())) {
      changed.remove(option.key());
    } else {
      changed.put(option.key(), option.format(value));
    }
    return new OptionValues(changed);
  }

  /** Returns the value of an option. */
  public <T> T get(Option<T> option) {
    String text = texts.get(option.key());
    return text == null ? option.defaultValue() : option.parse(text);
  }

  /** Returns the value of an option as a macro spells it. */
  public <T> String text(Option<T> option) {
    return option.format(get(option));
  }

  /** Returns the keys of the options that aren't at their default. */
  public Set<String> changedKeys() {
    return Collections.unmodifiableSet(texts.keySet());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OptionValues && texts.equals(((OptionValues) other).texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }
}
