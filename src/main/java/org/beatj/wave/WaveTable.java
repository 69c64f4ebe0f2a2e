package org.beatj.wave;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beatj.beat.Beats;
import org.beatj.beat.WaveMarks;
import org.beatj.file.Csv;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.table.WaveColumns;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;
import org.beatj.wave.MarkedTrace.Amplitude;

/** The table of each beat's waves, as docs/columns.md defines it. */
public final class WaveTable {
  /** What follows a recording's name in the name of the file. */
  public static final String SUFFIX = ".waves.csv";

  /** The decimal places of an amplitude. */
  static final int DECIMALS = 4;

  private WaveTable() {}

  /** Writes the table of beats in the analysed leads, whole or not at all. */
  public static void write(Recording leads, Beats beats, MeasureSettings settings, Path file) {
    BeatTraces traces = new BeatTraces(leads, settings.species());
    Csv.write(
        file,
        headings(leads.leads()),
        beats.size(),
        index -> {
          List<String> row = new ArrayList<>();
          long sample = beats.get(index).sample();
          row.add(Long.toString(sample));
          double[] values = WaveColumns.values(beats, index, settings);
          for (int column = 0; column < values.length; column++) {
            row.add(Decimals.format(values[column], WaveColumns.decimals(column)));
          }
          row.add(Decimals.format(beats.time(index), 4));
          row.add(beats.get(index).label().name());
          row.add(Decimals.format(beats.rrMs(index), 2));
          WaveMarks marks = WaveMarks.of(beats, index);
          for (int lead = 0; lead < leads.leads().size(); lead++) {
            MarkedTrace trace = traces.trace(lead, sample, marks);
            for (Amplitude amplitude : Amplitude.values()) {
              row.add(Decimals.format(trace.get(amplitude), DECIMALS));
            }
          }
          return row;
        });
  }

  private static List<String> headings(List<Lead> leads) {
    List<String> headings = new ArrayList<>(WaveColumns.HEADINGS);
    headings.add(0, "sample");
    headings.addAll(Arrays.asList("time_s", "label", "rr_ms"));
    Set<String> names = new HashSet<>();
    for (Lead lead : leads) {
      String plain = lead.name().replaceAll("[^\\p{L}\\p{N}]+", "_");
      String name = plain;
      for (int number = 2; !names.add(name); number++) {
        name = plain + "_" + number;
      }
      for (Amplitude amplitude : Amplitude.values()) {
        headings.add(amplitude.heading + "_" + name);
      }
    }
    return headings;
  }
}
