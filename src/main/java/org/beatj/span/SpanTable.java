package org.beatj.span;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.beatj.text.Wildcards;

/** A study's protocol: which spans each recording has, with the user's own columns. */
public final class SpanTable {
  /** The table of a study that has none. */
  public static final SpanTable NONE =
      new SpanTable(Collections.emptyList(), Collections.emptyList());

  /** A row of the table. */
  public static final class Entry {
    /** The number of its line. */
    public final int line;

    /** The name of a recording, a pattern for names, or empty for all. */
    public final String file;

    public final SpanRule rule;

    /** The cells under {@link SpanTable#ownHeadings}. */
    public final List<String> own;

    Entry(int line, String file, SpanRule rule, List<String> own) {
      this.line = line;
      this.file = file;
      this.rule = rule;
      this.own = Collections.unmodifiableList(own);
    }

    @Override
    public String toString() {
      return rule + " " + String.join("|", own);
    }
  }

  private final List<String> ownHeadings;
  private final List<Entry> entries;
  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final Map<String, List<Entry>> byPattern = new HashMap<>();

  SpanTable(List<String> ownHeadings, List<Entry> entries) {
    this.ownHeadings = Collections.unmodifiableList(ownHeadings);
    this.entries = Collections.unmodifiableList(entries);
    for (Entry entry : entries) {
      String key = entry.file.isEmpty() ? "*" : key(entry.file);
      (Wildcards.isPattern(key) ? byPattern : byName)
          .computeIfAbsent(key, unused -> new ArrayList<>())
          .add(entry);
    }
  }

  /**
   * Reads a table.
   *
   * @throws org.beatj.BeatJException with the line and the cause, if anything is wrong
   */
  public static SpanTable read(Path file) {
    return SpanTableReader.read(file);
  }

  /** Letter case, the kind of slash and the way a system spells accents make no difference. */
  private static String key(String name) {
    String path = name.replace('\\', '/').replaceFirst("^\\./", "");
    return Normalizer.normalize(path, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** Returns the headings of the columns that BeatJ doesn't know. */
  public List<String> ownHeadings() {
    return ownHeadings;
  }

  /** Returns all rows. */
  public List<Entry> entries() {
    return entries;
  }

  /**
   * Returns the rows for a recording that goes by any of some paths, in the table's order. No
   * wildcard stands for a slash, or {@code *1*} would match every file in {@code week1}.
   */
  public List<Entry> entriesFor(Collection<String> names) {
    Set<Entry> found = new TreeSet<>(Comparator.comparingInt(entry -> entry.line));
    for (String name : names) {
      String key = key(name);
      found.addAll(byName.getOrDefault(key, Collections.emptyList()));
      byPattern.forEach(
          (pattern, rows) -> {
            if (depth(pattern) == depth(key) && Wildcards.match(pattern, key)) {
              found.addAll(rows);
            }
          });
    }
    return new ArrayList<>(found);
  }

  private static long depth(String path) {
    return path.chars().filter(c -> c == '/').count();
  }
}
