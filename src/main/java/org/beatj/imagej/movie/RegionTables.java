package org.beatj.imagej.movie;

import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.file.Csv;
import org.beatj.io.BeatColumn;
import org.beatj.measure.Measure;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.movie.ChamberPair;

/** The tables of several regions of one movie. Each region is also held against the first. */
final class RegionTables {
  private static final String REGION = "region";
  private static final String DELAY = "delay_ms";
  private static final List<Measure> MEASURES =
      Arrays.asList(
          Measure.BEATS,
          Measure.MEAN_HR,
          Measure.SDNN,
          Measure.RMSSD,
          Measure.PAUSES,
          Measure.AMPLITUDE,
          Measure.TIME_TO_PEAK,
          Measure.RELAXATION_50,
          Measure.RELAXATION_90,
          Measure.HALF_WIDTH);

  private final List<String> names;
  private final List<Beats> beats;

  RegionTables(List<String> names, List<Beats> beats) {
    this.names = names;
    this.beats = beats;
  }

  /** Returns a row for each region. */
  ResultsTable regions(MeasureSettings settings) {
    ResultsTable table = empty();
    for (int row = 0; row < names.size(); row++) {
      table.setValue(REGION, row, Csv.inert(names.get(row)));
      ChamberPair pair = new ChamberPair(beats.get(0), beats.get(row));
      put(table, DELAY, row, row == 0 ? Double.NaN : pair.delayMs(), 1);
      put(table, "ratio", row, row == 0 ? Double.NaN : pair.ratio(), 2);
      Measures measures = Measures.of(beats.get(row), settings);
      for (Measure measure : MEASURES) {
        put(table, measure.heading(), row, measures.get(measure), measure.decimals());
      }
    }
    return table;
  }

  /** Returns a row for each beat of each region. */
  ResultsTable beats() {
    ResultsTable table = empty();
    int row = 0;
    for (int region = 0; region < names.size(); region++) {
      Beats own = beats.get(region);
      ChamberPair pair = new ChamberPair(beats.get(0), own);
      for (int beat = 0; beat < own.size(); beat++, row++) {
        for (BeatColumn column : BeatColumn.of(own.source())) {
          if (column.isText()) {
            table.setValue(column.heading(), row, column.text(own, beat));
          } else {
            put(table, column.heading(), row, column.value(own, beat), column.decimals());
          }
        }
        table.setValue(REGION, row, Csv.inert(names.get(region)));
        put(table, DELAY, row, region == 0 ? Double.NaN : pair.delayMs(beat), 1);
      }
    }
    return table;
  }

  private static ResultsTable empty() {
    ResultsTable table = new ResultsTable();
    table.setNaNEmptyCells(true);
    return table;
  }

  private static void put(ResultsTable table, String heading, int row, double value, int decimals) {
    table.setValue(heading, row, value);
    table.setDecimalPlaces(table.getColumnIndex(heading), decimals);
  }
}
