package org.beatj.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.beatj.analysis.Doubts;
import org.beatj.beat.Beat;
import org.beatj.measure.Measures;
import org.beatj.measure.table.ResultColumns;
import org.beatj.signal.Lead;
import org.beatj.text.Words;

/** What the summary and the index say of a recording. */
final class Row {
  /** The cells under {@link ResultColumns#SUMMARY}. */
  final List<String> cells;

  /** The higher, the earlier in the index; 0 for no doubt. */
  final long doubt;

  final String doubts;

  Row(List<String> cells, long doubt, String doubts) {
    this.cells = cells;
    this.doubt = doubt;
    this.doubts = doubts;
  }

  static Row of(Input input, AnalysedRecording analysed, Measures measures) {
    StringJoiner leads = new StringJoiner(",");
    for (Lead lead : analysed.leads) {
      leads.add(lead.name());
    }
    int edited = 0;
    for (Beat beat : analysed.beats) {
      edited += beat.edited() ? 1 : 0;
    }
    Doubts doubts =
        new Doubts(analysed.beats, measures, analysed.settings.species(), analysed.warnings);
    List<String> cells =
        ResultColumns.row(
            Arrays.asList(input.label(), "ok", String.join(" ", analysed.warnings)),
            measures,
            leads.toString(),
            Words.plain(analysed.beats.rate()),
            Integer.toString(edited),
            analysed.savedName(),
            input.name(),
            String.join(" ", doubts.reasons()));
    return new Row(cells, Math.round(1000 * doubts.weight()), String.join(" ", doubts.reasons()));
  }

  static Row failed(Input input, String cause) {
    // The row is the same wherever the folder lies, and however its path was spelled.
    String prefix = input.file + ": ";
    String message =
        cause.startsWith(prefix) ? input.label() + ": " + cause.substring(prefix.length()) : cause;
    List<String> cells = new ArrayList<>(Arrays.asList(input.label(), "failed", message));
    cells.addAll(Collections.nCopies(ResultColumns.SUMMARY.size() - cells.size(), ""));
    return new Row(cells, Long.MAX_VALUE, "Failed: " + message);
  }

  String get(String heading) {
    return cells.get(ResultColumns.SUMMARY.indexOf(heading));
  }

  boolean failed() {
    return doubt == Long.MAX_VALUE;
  }
}
