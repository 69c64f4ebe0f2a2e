package org.beatj.io.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.BeatJException;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Role;
import org.beatj.io.table.Units;

/** Finds what separates a table's cells. */
final class Delimiters {
  /** Each must explain the rows better than those before it. A single column gets the first. */
  static final char[] CANDIDATES = {'\t', ';', '|', Cells.SPACES, ','};

  private static final double MARGIN = 1.1;
  private static final int ENOUGH_ROWS = 50;
  private static final Pattern PAIR =
      Pattern.compile("\\s*([-+−]?\\d+),(\\d+)([eE][-+]?\\d+)?\\s*");

  private static final Pattern ONE_NAME = Pattern.compile("[^\\s=:]+( ?[(\\[]\\S+)?");

  private Delimiters() {}

  /**
   * Returns the delimiter under which most of the rows is values.
   *
   * @param lines the file's first lines
   * @param rows those of them that are taken to be data
   */
  static char of(List<String> lines, List<String> rows) {
    char best = CANDIDATES[0];
    double bestScore = 0;
    for (char candidate : CANDIDATES) {
      Cells cells = new Cells(candidate);
      double score = 0;
      for (String row : rows) {
        score += share(cells.split(row));
      }
      if (score > MARGIN * bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best == '\t' && commaSeparates(lines) ? ',' : best;
  }

  /** Returns the share of a line's characters that are in values. */
  private static double share(Cells cells) {
    int all = 0;
    int values = 0;
    for (int i = 0; i < cells.count; i++) {
      int length = cells.ends[i] - cells.starts[i];
      all += length;
      values += Kind.of(cells, i) == Kind.TEXT ? 0 : length;
    }
    // Alone on a line, 1,234.5 and 10:00:00,512 are two cells, not one.
    String only = cells.count == 1 && !cells.quoted ? cells.text(0) : "";
    boolean split = only.indexOf(',') >= 0 && !PAIR.matcher(only).matches();
    return values == 0 || split ? 0 : values / (double) all;
  }

  /** Tells two columns of whole numbers from one column with decimal commas. */
  private static boolean commaSeparates(List<String> lines) {
    int pairs = 0;
    boolean manyDigits = false;
    double[] firsts = new double[lines.size()];
    for (int i = 0; i < firsts.length; i++) {
      Matcher pair = PAIR.matcher(lines.get(i));
      firsts[i] = Double.NaN;
      if (pair.matches()) {
        String second = pair.group(2);
        if (pair.group(1).matches("0\\d+")) {
          return true;
        }
        if (pair.group(1).matches("[-−]0") || second.matches("0\\d+") || pair.group(3) != null) {
          return false;
        }
        pairs++;
        manyDigits |= second.length() > 1;
        firsts[i] = DecimalMark.POINT.read(pair.group(1));
      }
    }
    if (pairs == 0 || Role.of(Heading.NONE, firsts) != Role.LEAD) {
      return pairs > 0;
    }
    // Of many decimals with several places, some would have started with 0.
    return manyDigits && pairs >= ENOUGH_ROWS || headerHasTwoNames(lines);
  }

  private static boolean headerHasTwoNames(List<String> lines) {
    Cells cells = new Cells(',');
    List<String> header = null;
    for (String line : lines) {
      if (PAIR.matcher(line).matches()) {
        break;
      }
      if (cells.split(line).filled() > 0 && !Kind.anyValue(cells) && !cells.isComment()) {
        boolean title = cells.count == 1 && !ONE_NAME.matcher(cells.text(0)).matches();
        header = title ? null : cells.texts();
      }
    }
    if (header == null) {
      throw new BeatJException(
          "Its rows could be two columns or one with decimal commas. Add a first line that names"
              + " each column.");
    }
    return header.size() == 2 && (!Units.isUnit(header.get(1)) || Units.isUnit(header.get(0)));
  }
}
