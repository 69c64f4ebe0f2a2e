package org.beatj.io;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180ParserBuilder;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;

/** Reads one beat table, and refuses it with the line and the cause if anything is wrong. */
final class BeatsCsvReader {
  /** Seconds by which a time may differ from its sample's: ImageJ saves three decimals. */
  private static final double TIME_TOLERANCE = 0.0051;

  private final Path file;
  private final double rate;
  private final long length;
  private final Map<BeatColumn, Integer> positions = new EnumMap<>(BeatColumn.class);
  private String[] cells = {};
  private int lineNumber;

  BeatsCsvReader(Path file, double rate, long length) {
    this.file = file;
    this.rate = rate;
    this.length = length;
  }

  Beats read() {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
        BufferedReader lines = decode(in)) {
      String header = nextLine(lines);
      if (header == null) {
        throw new BeatJException(file + " is empty.");
      }
      char separator = header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
      ICSVParser parser = new RFC4180ParserBuilder().withSeparator(separator).build();
      String[] headings = parser.parseLine(header);
      findColumns(headings);
      Map<Long, Beat> beats = new TreeMap<>();
      for (String line = nextLine(lines); line != null; line = nextLine(lines)) {
        cells = parser.parseLine(line);
        if (cells.length != headings.length) {
          throw wrong("it has " + cells.length + " cells under " + headings.length + " headings");
        }
        Beat beat = beat();
        if (beats.put(beat.sample(), beat) != null) {
          throw wrong("a second beat is at sample " + beat.sample());
        }
      }
      return new Beats(rate, length, new ArrayList<>(beats.values()), Collections.emptyList());
    } catch (NoSuchFileException e) {
      throw new BeatJException(file + " doesn't exist.", e);
    } catch (IOException e) {
      throw new BeatJException(file + " can't be read: " + e.getMessage(), e);
    }
  }

  private static BufferedReader decode(InputStream in) throws IOException {
    in.mark(1);
    boolean utf16 = in.read() >= 0xFE;
    in.reset();
    return new BufferedReader(
        new InputStreamReader(in, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
  }

  /** Returns the next line that holds anything, without a byte order mark. */
  private String nextLine(BufferedReader lines) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      lineNumber++;
      String text = line.replace("\uFEFF", "");
      if (text.chars().anyMatch(Character::isLetterOrDigit)) {
        return text;
      }
    }
    return null;
  }

  private void findColumns(String[] headings) {
    for (BeatColumn column : BeatColumn.values()) {
      for (int i = 0; i < headings.length; i++) {
        if (headings[i].trim().equalsIgnoreCase(column.heading())
            && positions.put(column, i) != null) {
          throw wrong("two columns are named " + column.heading());
        }
      }
    }
    if (!positions.containsKey(BeatColumn.SAMPLE) && !positions.containsKey(BeatColumn.TIME)) {
      throw new BeatJException(file + " is no beat table: it has no column sample or time_s.");
    }
  }

  private Beat beat() {
    String label = cell(BeatColumn.LABEL);
    try {
      return new Beat(sample(), label.isEmpty() ? BeatClass.Q : BeatClass.parse(label))
          .withCluster(Math.max(Beat.NO_CLUSTER, (int) number(BeatColumn.CLUSTER)))
          .withConfidence(number(BeatColumn.CONFIDENCE))
          .withSize(number(BeatColumn.QRS_WIDTH), number(BeatColumn.AMPLITUDE))
          .withEdited(number(BeatColumn.EDITED) > 0);
    } catch (UsageException e) {
      throw wrong("the label '" + label + "' is not N, S, V, F or Q");
    }
  }

  private long sample() {
    double time = number(BeatColumn.TIME);
    double sample = number(BeatColumn.SAMPLE);
    if (Double.isNaN(sample)) {
      sample = Math.rint(time * rate);
    } else if (Math.abs(sample / rate - time) > TIME_TOLERANCE + 1 / rate) {
      throw wrong(
          "sample " + (long) sample + " isn't at " + time + " s in a recording of " + rate + " Hz");
    }
    if (sample != Math.rint(sample)) {
      throw wrong("it has no whole sample number and no time");
    }
    if (sample < 0 || sample >= length) {
      throw wrong("sample " + (long) sample + " is outside the recording's " + length + " samples");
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
    return position == null ? "" : cells[position].trim();
  }

  private BeatJException wrong(String cause) {
    return new BeatJException(file + ", line " + lineNumber + ": " + cause + ".");
  }
}
