package org.beatj.batch;

import org.beatj.report.Report;

/** The files that a recording gets. */
enum Output {
  TABLE(".beats.csv"),
  ANNOTATIONS(".beatj"),
  EVENTS(".events.csv"),
  WINDOWS(".windows.csv"),
  REPORT(Report.SUFFIX);

  final String suffix;

  Output(String suffix) {
    this.suffix = suffix;
  }
}
