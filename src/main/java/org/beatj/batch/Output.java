package org.beatj.batch;

import org.beatj.report.Report;
import org.beatj.review.Corrections;

/** The files that a recording gets. */
enum Output {
  TABLE(Corrections.TABLE_SUFFIX),
  ANNOTATIONS(".beatj"),
  EVENTS(".events.csv"),
  WINDOWS(".windows.csv"),
  REPORT(Report.SUFFIX);

  final String suffix;

  Output(String suffix) {
    this.suffix = suffix;
  }
}
