package org.beatj.analysis.papers;

import java.util.List;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.TextTable;
import org.beatj.evaluate.Mark;
import org.beatj.evaluate.Score;
import org.beatj.evaluate.Tally;

/** Table 1 of each paper of Chen and Chen. */
final class ChenTables {
  private static final List<String> DETECTED =
      Mitdb.names(
          "100 101 103 109 113 114 115 116 117 119 122 123 124 201 202 205 209 213 219 220 221 222"
              + " 230 231 234");
  private static final int[] PAPER_FALSE = {
    1, 7, 0, 7, 0, 13, 0, 5, 3, 0, 0, 2, 1, 2, 8, 1, 28, 0, 0, 0, 9, 16, 8, 0, 2
  };
  private static final int[] PAPER_MISSED = {
    0, 3, 0, 24, 0, 4, 0, 20, 2, 0, 0, 3, 0, 13, 7, 9, 8, 26, 3, 0, 19, 8, 0, 6, 5
  };
  private static final List<String> CLASSIFIED = Mitdb.names("100 119 123");
  private static final double[] PAPER_ACCURACY = {100, 100, 99.8};

  private ChenTables() {}

  static String of(Mitdb mitdb) {
    Settings settings = MitdbRecord.settings("chen", "chen");
    Settings unsmoothed = settings.with("chen_class_smoothing", "0");
    return detector(scores(mitdb, DETECTED, settings))
        + classifier(scores(mitdb, CLASSIFIED, settings), scores(mitdb, CLASSIFIED, unsmoothed));
  }

  private static List<Score> scores(Mitdb mitdb, List<String> names, Settings settings) {
    return mitdb.map(
        names, record -> Score.of(record.pairs(MitdbRecord.WHOLE, record.analyze(settings))));
  }

  private static String detector(List<Score> scores) {
    TextTable table =
        new TextTable("Record", "Beats", "Paper FP", "FN", "%", "BeatJ FP", "FN", "%");
    Score gross = Score.EMPTY;
    for (int i = 0; i < scores.size(); i++) {
      Tally tally = scores.get(i).qrs();
      double printed = 100.0 * (PAPER_FALSE[i] + PAPER_MISSED[i]) / tally.total();
      addRow(table, DETECTED.get(i), PAPER_FALSE[i], PAPER_MISSED[i], printed, tally);
      gross = gross.plus(scores.get(i));
    }
    addRow(table, "all", 113, 160, 0.46, gross.qrs());
    return Text.titled(
        table,
        "Chen and Chen 2003, detector: false (FP) and missed (FN) beats",
        "Whole records, first lead. The paper prints 0.46%, and its counts give 0.50%.");
  }

  private static void addRow(
      TextTable table, String name, int extra, int missed, double failed, Tally ours) {
    table.add(
        name,
        ours.total(),
        extra,
        missed,
        failed,
        ours.falsePositives(),
        ours.falseNegatives(),
        100.0 * (ours.falsePositives() + ours.falseNegatives()) / ours.total());
  }

  private static String classifier(List<Score> scores, List<Score> unsmoothed) {
    TextTable table =
        new TextTable("Record", "Normal", "PVC", "Paper %", "BeatJ %", "Without smoothing %");
    for (int i = 0; i < CLASSIFIED.size(); i++) {
      Score score = scores.get(i);
      Tally pvc = score.veb();
      table.add(
          CLASSIFIED.get(i),
          normalFound(score) + "/" + (score.qrs().total() - pvc.total()),
          pvc.truePositives() + "/" + pvc.total(),
          PAPER_ACCURACY[i],
          accuracy(score),
          accuracy(unsmoothed.get(i)));
    }
    return Text.titled(
        table,
        "Chen and Chen 2003, classifier: beats found and labelled rightly",
        "Whole records, first lead, after the detector above. Atrial beats count as normal.",
        "The paper doesn't say how it resamples to 200 Hz, which BeatJ does with smoothing.");
  }

  private static long normalFound(Score score) {
    return score.count(Mark.N, Mark.N) + score.count(Mark.S, Mark.N);
  }

  private static double accuracy(Score score) {
    return 100.0 * (normalFound(score) + score.veb().truePositives()) / score.qrs().total();
  }
}
