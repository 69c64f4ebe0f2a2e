package org.beatj.io.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beatj.BeatJException;
import org.beatj.io.internal.Texts;
import org.beatj.io.table.Heading;
import org.beatj.io.table.Units;

/**
 * Reads an ordinary header: a row of names, perhaps a row of units, and lines of a key and a value.
 * A title may hold a person's name, so a line that could be one gives no column its name.
 */
final class Headings {
  private static final int WIDE = 6;
  private static final String NO_UNIT = "(?i)no[ _]?units?|unitless|none";
  private static final Pattern COMMENT_MARK =
      Pattern.compile("^[\\s\uFEFF]*(#+ |%+|//|#(?=\\p{L}))\\s*");
  private static final Pattern KNOWN_WORD =
      Pattern.compile(
          "(e[ckx]g|lead|ch|chan(nel)?|col(umn)?|val(ue)?s?|signal|sig|volt(age)?s?|amp(litude)?|data"
              + "|raw|clean|filtered|samples?|measurement|adc|analog|digital|aux|input|time|elapsed|\\p{L}|av[rlf]"
              + "|(ml)?i{1,3}|[mu]v)?\\d{0,2}");
  private static final Pattern UNIT_LINE =
      Pattern.compile("(?:^|[\\s:=,;\"(\\[])([mnuµμ]V|(?<=[:=,;]\\s?)V)[\\s\",;)\\]]*$");
  private static final Pattern LEAD_LINE =
      Pattern.compile("[,;\\t][^,;]*\\b(I{1,3})\\b[^,;]*[,;]*$");
  private static final Pattern SECONDS =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,12})?) ?(m?s(?:ec)?)");

  private final Probe probe;
  private final Description description;
  private final List<String> lines;

  private Headings(Probe probe, Description description) {
    this.probe = probe;
    this.description = description;
    Cells cells = new Cells(probe.delimiter);
    lines =
        probe.preamble().stream()
            .filter(line -> cells.split(line).filled() > 0)
            .collect(Collectors.toList());
  }

  static void find(Probe probe, Description description) {
    if (isDataFrameHeader(probe.rows())) {
      probe.skipRow();
    }
    new Headings(probe, description).find();
  }

  /** Pandas names unnamed columns 0, 1, 2, after a blank for its index. */
  private static boolean isDataFrameHeader(List<String[]> rows) {
    if (rows.size() < 2 || rows.get(0).length < 2) {
      return false;
    }
    String[] first = rows.get(0);
    int blank = first[0].isEmpty() ? 1 : 0;
    for (int i = blank; i < first.length; i++) {
      if (!first[i].equals(String.valueOf(i - blank))) {
        return false;
      }
    }
    String[] second = rows.get(1);
    return blank == 1
        ? second[0].equals("0")
        : second[0].contains(".") && second[1].contains(".") && !second[0].matches("0\\.0\\d*");
  }

  private void find() {
    List<String> units = Collections.emptyList();
    List<String> names = Collections.emptyList();
    // Comments and rules may stand between the names and the rows.
    for (int i = lines.size() - 1; i >= 0 && names.isEmpty(); i--) {
      String line = lines.get(i);
      List<String> cells = cells(line);
      if (units.isEmpty() && areUnits(cells)) {
        units = cells;
      } else if (!units.isEmpty() && areStates(cells)) {
        continue;
      } else if (areNames(cells, line)) {
        names = cells;
      } else if (isAside(line)) {
        continue;
      } else {
        checkWidth(line);
        break;
      }
      description.headingLines.add(line.replace("\uFEFF", ""));
    }
    List<Heading> headings = new ArrayList<>();
    for (int i = 0; i < Math.max(names.size(), units.size()); i++) {
      boolean unnamed = i >= names.size() || names.get(i).matches("\\d+");
      Heading named = unnamed ? Heading.NONE : Heading.parse(names.get(i));
      String unit = i < units.size() ? unbracket(units.get(i)) : "";
      headings.add(unit.isEmpty() ? named : new Heading(named.name(), unit));
    }
    if (names.isEmpty()) {
      List<Heading> keyed = HeaderKeys.headings(lines, probe.filledColumns());
      headings = keyed.isEmpty() ? headings : keyed;
    }
    description.headings = headings;
    readRdsamp(headings);
    readKeys(headings);
  }

  private boolean isAside(String line) {
    return new Cells(probe.delimiter).split(line).isComment() || line.matches("[-–—=_+*|,;\"\\s]+");
  }

  /** Returns the cells of a header's line if they fit the table's columns, or else none. */
  private List<String> cells(String line) {
    String text = COMMENT_MARK.matcher(line).replaceFirst("");
    if (probe.delimiter != Cells.SPACES || probe.kinds.size() == 1) {
      Cells cells = new Cells(probe.delimiter).split(text);
      if (fits(cells.count) || fits(cells.filled())) {
        List<String> texts = cells.texts();
        texts.addAll(
            Collections.nCopies(
                Math.min(cells.count, width()) - Math.min(texts.size(), width()), ""));
        return texts;
      }
    }
    // Hand-made headers needn't have the rows' delimiter.
    for (String delimiter : new String[] {"\t+", ";", ",", "\\s{2,}", "\\s+(?![(\\[])"}) {
      List<String> texts = Arrays.asList(text.trim().replaceAll("[\"']", "").split(delimiter));
      if (texts.size() > 1 && fits(texts.size())) {
        return texts.stream().map(Texts::printable).collect(Collectors.toList());
      }
    }
    return Collections.emptyList();
  }

  private int width() {
    return probe.kinds.size();
  }

  /** The first column may have no name, and blank columns at the end need none. */
  private boolean fits(int count) {
    return count > 0
        && count >= probe.filledColumns() - 1
        && (count <= width() || width() > 1 && count <= width() + 1);
  }

  private boolean areUnits(List<String> cells) {
    long known =
        cells.stream()
            .filter(cell -> Units.isUnit(unbracket(cell)) || cell.matches(NO_UNIT))
            .count();
    long blank =
        cells.stream().filter(cell -> unbracket(cell).isEmpty() && !cell.matches(NO_UNIT)).count();
    boolean named = cells.stream().anyMatch(cell -> cell.matches("(?i).*e[ck]g.*|I{1,3}|time.*"));
    return !named && known > 0 && !isKeyed(cells) && 2 * known > cells.size() - blank;
  }

  /** Shimmer says between the names and the units whether each column is calibrated. */
  private static boolean areStates(List<String> cells) {
    return !cells.isEmpty() && cells.stream().allMatch(cell -> cell.matches("RAW|(UN)?CAL|"));
  }

  private static boolean isKeyed(List<String> cells) {
    return cells.get(0).matches("(?si).*[:=]|.*:=.*|(labels?|units?|leads|columns) ?[:=].*");
  }

  /** A dash stands for no unit, and so do some words. */
  private static String unbracket(String cell) {
    return cell.replaceFirst("^[(\\[](.*)[)\\]]$", "$1")
        .trim()
        .replaceFirst("^([-–—]+|" + NO_UNIT + ")$", "");
  }

  private boolean areNames(List<String> cells, String line) {
    if (cells.isEmpty() || isAside(line) && line.matches("[^\\p{L}]*")) {
      return false;
    }
    long known = cells.stream().filter(Headings::isKnown).count();
    boolean personal = Heading.parse(cells.get(0)).isPersonal() && cells.size() <= 2;
    if (isKeyed(cells) || personal || isKeyAndValue(cells)) {
      return false;
    }
    if (cells.size() == 1) {
      return known == 1 && hasOnlyKnownWords(cells.get(0));
    }
    boolean prose = probe.delimiter == Cells.SPACES || isAside(line) || line.contains(", ");
    return !prose || 2 * known >= cells.size() || known > 1 && isWide(cells, line);
  }

  /** No title has just as many parts as a wide table has columns. */
  private boolean isWide(List<String> cells, String line) {
    return cells.size() >= WIDE && cells.size() == width() && !isAside(line);
  }

  private static boolean isKeyAndValue(List<String> cells) {
    List<String> filled =
        cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toList());
    if (filled.size() == 1 && cells.size() > 1) {
      // A spreadsheet pads a title with delimiters.
      return !hasOnlyKnownWords(filled.get(0));
    }
    return filled.size() == 2
        && !Heading.parse(filled.get(0)).isTime()
        && (Units.isUnit(filled.get(1)) && !isKnown(filled.get(0))
            || filled.get(1).matches("\\d{3}.*|\\d+[-./]\\d+[-./]\\d+.*"));
  }

  private static boolean isKnown(String cell) {
    Heading heading = Heading.parse(cell);
    return !heading.isPersonal()
        && (heading.isSignal()
            || heading.isTime()
            || heading.isCounter()
            || !heading.lead(1).mayBeEcg()
            || hasOnlyKnownWords(cell));
  }

  private static boolean hasOnlyKnownWords(String cell) {
    Heading heading = Heading.parse(cell);
    String[] words = heading.name().toLowerCase(Locale.ROOT).split("[\\s_.#()-]+");
    return words.length == 1 && (heading.isTime() || !heading.lead(1).mayBeEcg())
        || Arrays.stream(words).allMatch(word -> KNOWN_WORD.matcher(word).matches());
  }

  /** With too few names for the cells, the commas may well be decimal marks. */
  private void checkWidth(String line) {
    List<String> names = new Cells(',').split(line).texts();
    if (probe.delimiter == ','
        && names.size() > 1
        && names.size() < width() - 1
        && names.stream().allMatch(Headings::isKnown)) {
      throw new BeatJException(
          "The header names "
              + names.size()
              + " columns, but the rows have "
              + width()
              + ". If commas mark decimals, save the table with semicolons or tabs.");
    }
  }

  /**
   * PhysioNet's rdsamp gives its column of sample numbers the interval as a unit, or else prints
   * ADC units.
   */
  private void readRdsamp(List<Heading> headings) {
    if (!headings.isEmpty() && headings.get(0).name().equals("sample #")) {
      description.missing = Short.MIN_VALUE;
    }
    Matcher interval = SECONDS.matcher(headings.isEmpty() ? "" : headings.get(0).unit());
    if (interval.matches()) {
      description.rate = Units.rateOf(interval.group(1), interval.group(2));
      description.ignored.add(0);
    }
  }

  /** Reads {@code Unit,µV} and the {@code Lead,Lead I} before it, with keys in any language. */
  private void readKeys(List<Heading> headings) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      String latin = line.replaceFirst("мкВ|微伏", "µV");
      Matcher unit = UNIT_LINE.matcher(line.length() > 200 ? "" : latin);
      if (!description.headingLines.contains(line.replace("\uFEFF", ""))
          && unit.find()
          && !latin.substring(0, unit.start()).matches(".*\\d\\W*")) {
        description.voltage = unit.group(1);
        Matcher lead =
            LEAD_LINE.matcher(i > 0 && lines.get(i - 1).length() < 80 ? lines.get(i - 1) : "");
        if (headings.isEmpty() && lead.find()) {
          headings.add(new Heading("Lead " + lead.group(1), unit.group(1)));
        }
      }
    }
  }
}
