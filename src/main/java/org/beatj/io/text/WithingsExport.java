package org.beatj.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beatj.io.internal.AdcScale;
import org.beatj.io.internal.ChannelSet;
import org.beatj.io.internal.InputLimits;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleSpool;
import org.beatj.io.internal.StartTime;
import org.beatj.io.internal.StoredChannel;
import org.beatj.io.internal.Texts;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/**
 * The signal.csv of Withings' watches and cuffs: a row for each measurement, with all its samples
 * in one cell, in microvolts.
 */
final class WithingsExport {
  private static final int LONGEST_CELL = 64;
  private static final int ECG = 1;
  private static final List<String> NAMES =
      Arrays.asList("date", "frequency", "duration", "signal");

  private final SampleSpool spool;
  private final List<String> names = new ArrayList<>();
  private final List<String> row = new ArrayList<>();
  private final StringBuilder cell = new StringBuilder();
  private final List<Measurement> measurements = new ArrayList<>();
  private long first;

  private static final class Measurement {
    String date;
    double rate;
    Matrix samples;
  }

  private WithingsExport(SampleSpool spool) {
    this.spool = spool;
  }

  static boolean fits(String head) {
    return header(head).isPresent();
  }

  private static Optional<String> header(String head) {
    return Arrays.stream(head.toLowerCase(Locale.ROOT).split("[\r\n]+"))
        .filter(line -> line.contains("signal"))
        .filter(line -> Arrays.asList(line.split("[\\s\",;]+")).containsAll(NAMES))
        .findFirst();
  }

  static Recording read(Path file, TextSource text) throws IOException {
    byte[] head = text.head(4096);
    String header = header(Texts.decode(head)).orElse("");
    char delimiter = header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
    try (Reader in = new BufferedReader(new InputStreamReader(text.open(), Texts.charset(head)));
        SampleSpool spool = new SampleSpool()) {
      WithingsExport export = new WithingsExport(spool);
      boolean quoted = false;
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (next == '"') {
          quoted = !quoted;
        } else if (!quoted && (next == delimiter || next == '\n' || next == '\r')) {
          export.endCell(next != delimiter);
        } else if (next != '\uFEFF') {
          export.take((char) next);
        }
      }
      export.endCell(true);
      spool.finish();
      return export.recording(file, quoted);
    }
  }

  private void take(char character) throws IOException {
    if (row.size() < names.size() && names.get(row.size()).equals("signal")) {
      spool.parse(",[]".indexOf(character) >= 0 ? ' ' : character);
    } else if (cell.length() < LONGEST_CELL) {
      cell.append(character);
    }
  }

  private void endCell(boolean endsRow) throws IOException {
    spool.parse(' ');
    row.add(cell.toString().trim().toLowerCase(Locale.ROOT));
    cell.setLength(0);
    InputLimits.check(row.size(), InputLimits.LEADS, "columns");
    if (!endsRow) {
      return;
    }
    if (names.isEmpty()) {
      names.addAll(row.containsAll(NAMES) ? row : Collections.emptyList());
    } else if (spool.count() > first && !(Texts.number(value("type")) > ECG)) {
      Measurement measurement = new Measurement();
      measurement.date = value("date");
      measurement.rate = Texts.number(value("frequency"));
      measurement.samples = spool.since(first);
      measurements.add(measurement);
      InputLimits.check(measurements.size(), InputLimits.SEGMENTS, "measurements");
    }
    first = spool.count();
    row.clear();
  }

  private String value(String name) {
    int index = names.indexOf(name);
    return index >= 0 && index < row.size() ? row.get(index) : "";
  }

  /** The measurements are days apart, so they are put in a row, each with a marker. */
  private Recording recording(Path file, boolean cut) {
    measurements.sort(Comparator.comparing(each -> each.date));
    StoredChannel channel = new StoredChannel(new Lead("ECG", "uV"));
    ChannelSet set = new ChannelSet();
    set.add(channel);
    double start = 0;
    int number = 0;
    for (Measurement each : measurements) {
      channel.add(
          start, each.rate, each.samples.rows(), each.samples.column(file, 0, 0, AdcScale.NONE));
      if (measurements.size() == 1) {
        set.countsFrom(StartTime.find(each.date));
      } else {
        set.mark(start, "Measurement " + ++number);
        set.warn(
            "Its " + measurements.size() + " measurements follow in order of date, 1 s apart.");
      }
      start += each.samples.rows() / each.rate + ChannelSet.UNKNOWN_BREAK;
    }
    if (cut) {
      set.warn("The file is cut short.");
    }
    return set.recording();
  }
}
