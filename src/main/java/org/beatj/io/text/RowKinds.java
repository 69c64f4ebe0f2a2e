package org.beatj.io.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beatj.io.table.Heading;
import org.beatj.signal.Lead;

/**
 * The column in which a logger says what each row holds, where it mixes rows of samples with rows
 * of heart rate or of other sensors.
 */
final class RowKinds {
  private static final Pattern ECG = Pattern.compile("(?i).*e[ck]g.*");
  private static final Pattern DERIVED =
      Pattern.compile("(?i).*(heart.?rate|bpm|interval|peak|quality|(?<![a-z])(hr|rri?|ibi)\\b).*");
  private static final Pattern HEADING =
      Pattern.compile("(?i)(.*[^a-z])?(source|(data)?type|kind|sensor|signal|stream|channel)");

  private final int column;
  private final Predicate<String> isSamples;
  private String lastKind = "";
  private boolean lastIsSamples = true;

  private RowKinds(int column, Predicate<String> isSamples) {
    this.column = column;
    this.isSamples = isSamples;
  }

  /** Returns the kinds that a column of text gives, if it is such a column. */
  static Optional<RowKinds> of(int column, Heading heading, List<String[]> rows) {
    List<String> kinds = rows.stream().map(row -> row[column]).collect(Collectors.toList());
    long ecg = kinds.stream().filter(RowKinds::isEcg).count();
    if (!kinds.contains("") && ecg > kinds.size() / 10) {
      return Optional.of(new RowKinds(column, RowKinds::isEcg));
    }
    boolean named =
        HEADING.matcher(heading.name()).matches()
            && kinds.stream().filter(RowKinds::mayBeEcg).count() > kinds.size() / 2;
    return named ? Optional.of(new RowKinds(column, RowKinds::mayBeEcg)) : Optional.empty();
  }

  private static boolean isEcg(String kind) {
    return ECG.matcher(kind).matches() && mayBeEcg(kind);
  }

  private static boolean mayBeEcg(String kind) {
    return kind.length() < 80 && new Lead(kind, "").mayBeEcg() && !DERIVED.matcher(kind).matches();
  }

  boolean isSamples(String[] row) {
    return isSamples.test(row[column]);
  }

  /** Returns whether a line holds samples, or doesn't say. */
  boolean isSamples(Cells cells) {
    if (!cells.holds(column, lastKind)) {
      lastKind = cells.text(column);
      lastIsSamples = lastKind.isEmpty() || isSamples.test(lastKind);
    }
    return lastIsSamples;
  }
}
