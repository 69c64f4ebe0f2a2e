package org.beatj.io.text;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.file.Bytes;
import org.beatj.io.MissingRateException;
import org.beatj.io.internal.MarkerList;
import org.beatj.io.internal.Matrix;
import org.beatj.io.internal.SampleType;
import org.beatj.io.internal.Spool;
import org.beatj.io.table.Role;
import org.beatj.io.table.Steps;
import org.beatj.io.table.TableTiming;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.signal.SampleSource;

/** Makes a recording of a table. */
final class TextReader {
  private final Path file;
  private final TextSource text;
  private final Table table;
  private final List<TextColumn> leads;
  private final TextColumn clock;
  private final int width;

  /** Starts on a text, with what other files say of it. */
  TextReader(Path file, TextSource text, Description known) throws IOException {
    this.file = file;
    this.text = text;
    try (Lines lines = Lines.of(text)) {
      table = new Table(lines, known);
    }
    leads = table.columns(Role.LEAD);
    clock = table.clock().orElse(null);
    width = leads.size() + (clock == null ? 0 : 1);
  }

  Recording open(OptionalDouble rate) throws IOException {
    Description description = table.description;
    List<String> warnings = new ArrayList<>(description.warnings);
    double stated = description.rate;
    if (clock == null && Double.isNaN(stated) && !rate.isPresent()) {
      if (Double.isNaN(description.mentionedRate)) {
        throw new MissingRateException(file, whyNoRate());
      }
      stated = description.mentionedRate;
      warnings.add(StatedRates.doubt(stated));
    }
    try (Lines lines = Lines.of(text);
        Spool spool = new Spool()) {
      RowSpool spooled = new RowSpool(spool, clock != null);
      RowReader rows = new RowReader(table, lines, spooled);
      rows.readAll();
      spooled.flush();
      if (rows.rows <= leads.size()) {
        throw new BeatJException(
            "It has only " + rows.rows + " rows of numbers. A table needs a row for each sample.");
      }
      Bytes floats = spool.finish();
      SampleSource all =
          new Matrix(() -> floats, 0, floats.size(), SampleType.FLOAT32, ByteOrder.nativeOrder())
              .interleaved(width)
              .source(file);
      TableTiming timing = new TableTiming(file, rows.rows, rate);
      timing.stated(stated);
      rows.stops.stream().filter(row -> row < rows.rows).forEach(timing::stopped);
      if (clock != null) {
        timing.clock(steps(all), clock.seconds);
      }
      warnings.addAll(rows.warnings);
      if (lines.isCut()) {
        warnings.add("The file is cut short.");
      }
      return table
          .start()
          .addTo(recording(timing, all, description.markers))
          .withWarnings(warnings);
    }
  }

  private String whyNoRate() {
    return table.columns(Role.COUNTER).isEmpty()
        ? "The file states no single sampling rate and has no time column."
        : "The file states no sampling rate, and its rising column only counts the rows.";
  }

  private Steps steps(SampleSource all) {
    return (row, count) -> {
      float[][] block = new float[width][];
      block[width - 1] = new float[count];
      all.read(row, count, block);
      return block[width - 1];
    };
  }

  private Recording recording(TableTiming timing, SampleSource all, MarkerList markers) {
    int[] used = IntStream.range(0, leads.size()).filter(i -> leads.get(i).used).toArray();
    if (used.length == 0) {
      throw Table.noSamples();
    }
    List<Lead> named = new ArrayList<>();
    for (int index : used) {
      named.add(table.lead(leads.get(index), named.size() + 1));
    }
    int columns = width;
    return timing.recording(
        named,
        (start, count, block) -> {
          float[][] wide = new float[columns][];
          for (int i = 0; i < used.length; i++) {
            wide[used[i]] = block[i];
          }
          all.read(start, count, wide);
        },
        markers);
  }
}
