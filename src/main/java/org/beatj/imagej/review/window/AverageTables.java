package org.beatj.imagej.review.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.measure.WaveInterval;
import org.beatj.text.Decimals;
import org.beatj.wave.MarkedAverage;
import org.beatj.wave.MarkedTrace.Amplitude;

/** The intervals and the amplitudes beside an average beat. */
final class AverageTables {
  private static final String EMPTY = "–";

  private final List<List<String>> intervalRows = new ArrayList<>();
  private final List<List<String>> amplitudeRows = new ArrayList<>();

  final Grid intervals = new Grid(rowsOf(intervalRows), 0, "Interval", "ms");
  final Grid amplitudes =
      new Grid(rowsOf(amplitudeRows), 0, "Lead", "P", "Q", "R", "S", "T", "ST", "Unit");

  private static Grid.Rows rowsOf(List<List<String>> cells) {
    return new Grid.Rows() {
      @Override
      public int count() {
        return cells.size();
      }

      @Override
      public String text(int row, int column) {
        return cells.get(row).get(column);
      }

      @Override
      public double number(int row, int column) {
        String text = text(row, column);
        return text.matches("-?\\d+\\.\\d+") ? Double.parseDouble(text) : Double.NaN;
      }
    };
  }

  /** Shows those of an average, or none for null. */
  void show(MarkedAverage average) {
    intervalRows.clear();
    amplitudeRows.clear();
    if (average != null) {
      for (WaveInterval interval : WaveInterval.values()) {
        intervalRows.add(Arrays.asList(interval.measure().label(), cell(average.ms(interval), 1)));
      }
      for (int lead = 0; lead < average.recording().leads().size(); lead++) {
        List<String> row = new ArrayList<>();
        row.add(average.recording().leads().get(lead).name());
        for (Amplitude amplitude : Amplitude.values()) {
          row.add(cell(average.amplitude(lead, amplitude), 3));
        }
        row.add(average.unit(lead));
        amplitudeRows.add(row);
      }
    }
    intervals.rowsChanged();
    amplitudes.rowsChanged();
  }

  private static String cell(double value, int decimals) {
    return Double.isNaN(value) ? EMPTY : Decimals.format(value, decimals);
  }
}
