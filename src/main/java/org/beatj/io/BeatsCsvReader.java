package org.beatj.io;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180ParserBuilder;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.PulseShape;
import org.beatj.beat.Unreadable;
import org.beatj.io.identity.OtherRecordingException;
import org.beatj.io.internal.UnicodeText;

/** Reads one beat table, and refuses it with the line and the cause if anything is wrong. */
final class BeatsCsvReader {
  /** Seconds by which a time may differ from its sample's: ImageJ saves three decimals. */
  private static final double TIME_TOLERANCE = 0.0051;

  private static final String SEPARATORS = ",;\t|";
  private static final int MOST_TITLE_LINES = 30;

  /** Twice a mouse's highest heart rate, and below the lowest sampling rate. */
  private static final int MOST_BEATS_PER_SECOND = 30;

  private static final Pattern UNFLAGGED = Pattern.compile("[0.,]*|NaN|NA");
  private static final Pattern LABEL = Pattern.compile("[NSVFQnsvfq]?");
  private static final Pattern RECORDING_ID = Pattern.compile("(\\d{9})([.,]0*)?");

  private final Path file;
  private final double rate;
  private final long length;
  private final Map<BeatColumn, Integer> positions = new EnumMap<>(BeatColumn.class);
  private ICSVParser parser;
  private int columnCount;
  private String[] cells = {};
  private int lineNumber;

  BeatsCsvReader(Path file, double rate, long length) {
    this.file = file;
    this.rate = rate;
    this.length = length;
  }

  Beats read() {
    try (BufferedReader lines = UnicodeText.open(file)) {
      if (!readHeader(lines)) {
        throw new BeatJException(
            file
                + (lineNumber == 0
                    ? " is empty."
                    : " is no beat table: it has no column sample or time_s."));
      }
      NavigableMap<Long, Beat> beats = new TreeMap<>();
      Set<Long> withoutInterval = new HashSet<>();
      for (String line = nextLine(lines); line != null; line = nextLine(lines)) {
        readCells(line);
        Beat beat = isOfPulses() ? pulse(beat()) : beat();
        if (beats.put(beat.sample(), beat) != null) {
          throw wrong("a second beat is at sample " + beat.sample());
        }
        if (Double.isNaN(number(BeatColumn.RR))) {
          withoutInterval.add(beat.sample());
        }
        requireHeartRate(beats);
      }
      return new Beats(
              rate, length, new ArrayList<>(beats.values()), unreadable(beats, withoutInterval))
          .withSource(isOfPulses() ? BeatSource.PULSE : BeatSource.ECG);
    } catch (IOException e) {
      throw UnicodeText.failure(file, e);
    }
  }

  OptionalInt editedRecordingId() {
    try (BufferedReader lines = UnicodeText.open(file)) {
      boolean edited = false;
      int id = Beats.NO_RECORDING_ID;
      for (String line = readHeader(lines) ? nextLine(lines) : null;
          line != null;
          line = nextLine(lines)) {
        cells = parser.parseLine(line);
        edited |=
            !UNFLAGGED.matcher(cell(BeatColumn.EDITED)).matches()
                || !LABEL.matcher(cell(BeatColumn.LABEL)).matches();
        Matcher number = RECORDING_ID.matcher(cell(BeatColumn.RECORDING_ID));
        id = number.matches() ? Integer.parseInt(number.group(1)) : id;
      }
      return edited ? OptionalInt.of(id) : OptionalInt.empty();
    } catch (IOException e) {
      throw UnicodeText.failure(file, e);
    }
  }

  /** Finds the header, which may follow a title, and with it the separator. */
  private boolean readHeader(BufferedReader lines) throws IOException {
    for (String line = nextLine(lines); line != null; line = nextLine(lines)) {
      for (char separator : SEPARATORS.toCharArray()) {
        parser = new RFC4180ParserBuilder().withSeparator(separator).build();
        if (findColumns(parser.parseLine(line))) {
          return true;
        }
      }
      if (lineNumber > MOST_TITLE_LINES) {
        break;
      }
    }
    return false;
  }

  /** Returns the next line that holds anything and is no comment. */
  private String nextLine(BufferedReader lines) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      lineNumber++;
      if (line.chars().anyMatch(Character::isLetterOrDigit) && !line.matches("# .*")) {
        return line;
      }
    }
    return null;
  }

  private boolean findColumns(String[] headings) {
    List<String> names = new ArrayList<>();
    for (String heading : headings) {
      names.add(trim(heading).toLowerCase(Locale.ROOT));
    }
    if (!names.contains(BeatColumn.SAMPLE.heading())
        && !names.contains(BeatColumn.TIME.heading())) {
      return false;
    }
    for (BeatColumn column : BeatColumn.values()) {
      int position = names.indexOf(column.heading());
      if (position != names.lastIndexOf(column.heading())) {
        throw wrong("two columns are named " + column.heading());
      }
      if (position >= 0) {
        positions.put(column, position);
      }
    }
    columnCount = filled(headings);
    return true;
  }

  private void readCells(String line) throws IOException {
    cells = parser.parseLine(line);
    if (cells.length < columnCount || filled(cells) > columnCount) {
      throw wrong("it has " + cells.length + " cells under " + columnCount + " headings");
    }
  }

  /** Counts the cells without the empty ones at the end. */
  private static int filled(String[] row) {
    int count = row.length;
    while (count > 0 && trim(row[count - 1]).isEmpty()) {
      count--;
    }
    return count;
  }

  /** Refuses a recording that was picked by mistake, since it may have the same first column. */
  private void requireHeartRate(NavigableMap<Long, Beat> beats) {
    double seconds = (beats.lastKey() - beats.firstKey()) / rate;
    if (beats.size() > 100 && beats.size() > MOST_BEATS_PER_SECOND * seconds) {
      throw new BeatJException(file + " is no beat table: it has a row per sample, not per beat.");
    }
  }

  /** The table has no stretches, but it leaves rr_ms empty after each, and so none is forgotten. */
  private static List<Unreadable> unreadable(
      NavigableMap<Long, Beat> beats, Set<Long> withoutInterval) {
    List<Unreadable> stretches = new ArrayList<>();
    if (withoutInterval.size() < beats.size()) {
      for (long sample : withoutInterval) {
        Long before = beats.lowerKey(sample);
        if (before != null && before + 1 < sample) {
          stretches.add(new Unreadable(before + 1, sample, Unreadable.Cause.MARKED));
        }
      }
    }
    return stretches;
  }

  private Beat beat() {
    String label = cell(BeatColumn.LABEL);
    try {
      return new Beat(sample(), label.isEmpty() ? BeatClass.Q : BeatClass.parse(label))
          .withOffset(offset())
          .withCluster(Math.max(Beat.NO_CLUSTER, (int) number(BeatColumn.CLUSTER)))
          .withConfidence(number(BeatColumn.CONFIDENCE))
          .withSize(number(BeatColumn.QRS_WIDTH), number(BeatColumn.AMPLITUDE))
          .withEdited(number(BeatColumn.EDITED) > 0)
          .withInferred(number(BeatColumn.INFERRED) > 0);
    } catch (UsageException e) {
      throw wrong("the label '" + label + "' is not N, S, V, F or Q");
    }
  }

  private boolean isOfPulses() {
    return positions.containsKey(BeatColumn.HALF_WIDTH);
  }

  private double offset() {
    double offset = number(BeatColumn.OFFSET);
    if (Math.abs(offset) > 1) {
      throw wrong("the offset " + offset + " is no fraction of a sample");
    }
    return Double.isNaN(offset) ? 0 : offset;
  }

  private Beat pulse(Beat beat) {
    return beat.withPulse(
        new PulseShape(
            number(BeatColumn.TIME_TO_PEAK),
            number(BeatColumn.RELAXATION_50),
            number(BeatColumn.RELAXATION_90),
            number(BeatColumn.HALF_WIDTH)));
  }

  private long sample() {
    double time = number(BeatColumn.TIME);
    double sample = number(BeatColumn.SAMPLE);
    if (Double.isNaN(sample)) {
      sample = Math.rint(time * rate);
    } else if (Math.abs(sample / rate - time) > TIME_TOLERANCE + 1 / rate) {
      throw misfit(
          "sample " + (long) sample + " isn't at " + time + " s in a recording of " + rate + " Hz");
    }
    if (sample != Math.rint(sample)) {
      throw wrong("it has no whole sample number and no time");
    }
    if (sample < 0 || sample >= length) {
      throw misfit(
          "sample " + (long) sample + " is outside the recording's " + length + " samples");
    }
    return (long) sample;
  }

  private double number(BeatColumn column) {
    String text = cell(column);
    if (text.isEmpty() || text.equalsIgnoreCase("NaN") || text.equals("NA")) {
      return Double.NaN;
    }
    try {
      return new BigDecimal(text.replace(',', '.')).doubleValue();
    } catch (NumberFormatException e) {
      throw wrong(column.heading() + " '" + text + "' is no number");
    }
  }

  private String cell(BeatColumn column) {
    Integer position = positions.get(column);
    return position == null || position >= cells.length ? "" : trim(cells[position]);
  }

  private static String trim(String cell) {
    return cell.replace('\u00A0', ' ').trim();
  }

  private BeatJException misfit(String cause) {
    return new OtherRecordingException(wrong(cause).getMessage(), cause);
  }

  private BeatJException wrong(String cause) {
    return new BeatJException(file + ", line " + lineNumber + ": " + cause + ".");
  }
}
