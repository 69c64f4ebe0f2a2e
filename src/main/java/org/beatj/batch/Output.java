package org.beatj.batch;

import org.beatj.report.Report;
import org.beatj.review.Corrections;
import org.beatj.wave.MarkedAverage;
import org.beatj.wave.WaveTable;

/** The files that a recording gets. */
enum Output {
  TABLE(Corrections.TABLE_SUFFIX),
  ANNOTATIONS(".beatj"),
  EVENTS(".events.csv"),
  WINDOWS(".windows.csv"),
  WAVES(WaveTable.SUFFIX),
  AMPLITUDES(MarkedAverage.SUFFIX),
  SPANS(".spans.csv"),
  REPORT(Report.SUFFIX);

  final String suffix;

  Output(String suffix) {
    this.suffix = suffix;
  }
}
