package org.beatj.io.brainvision;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Texts;

/** The keys of a header or marker file, in lower case. The free comment is not read. */
final class BrainVisionKeys {
  private static final int MAX_MEGABYTES = 16;
  private static final int MAX_KEYS = 300_000;

  private final Map<String, String> values = new LinkedHashMap<>();

  BrainVisionKeys(Path file) throws IOException {
    BufferedReader lines = new BufferedReader(new StringReader(Texts.whole(file, MAX_MEGABYTES)));
    boolean wanted = false;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        wanted = line.trim().matches("(?i)\\[(common|binary|ascii|channel|marker) infos]");
      } else if (wanted && equals > 0 && !line.startsWith(";")) {
        values.put(
            line.substring(0, equals).trim().toLowerCase(Locale.ROOT),
            line.substring(equals + 1).trim());
        InputLimits.check(values.size(), MAX_KEYS, "keys");
      }
    }
  }

  Set<String> keys() {
    return values.keySet();
  }

  /** Returns a value, or an empty string. */
  String text(String key) {
    return values.getOrDefault(key, "");
  }

  boolean is(String key, String value) {
    return text(key).equalsIgnoreCase(value);
  }

  /** Returns a number, or 0 if there is none. */
  long whole(String key) {
    return (long) Math.max(0, Math.min(InputLimits.SAMPLES, Texts.number(text(key))));
  }

  /** Returns one of a value's fields, in which \1 stands for a comma, or an empty string. */
  String field(String key, int index) {
    String[] fields = text(key).split(",", index + 2);
    return index < fields.length ? fields[index].replace("\\1", ",").trim() : "";
  }
}
