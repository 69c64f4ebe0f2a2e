package org.beatj.analysis.papers;

import java.util.List;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.TextTable;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;

/** What a clustering method gives a user on records that suit it: many PVCs and little noise. */
final class UnaidedTable {
  private static final List<String> RECORDS = Mitdb.names("119 221 233");

  private UnaidedTable() {}

  static String of(Mitdb mitdb, String classifier) {
    Settings settings = MitdbRecord.settings("pan-tompkins", classifier);
    List<Score> scores =
        mitdb.map(
            RECORDS, record -> Score.of(record.pairs(Ec57.standard(), record.analyze(settings))));
    TextTable table = new TextTable("Record", "VEBs", "Se/+P");
    Score gross = Score.EMPTY;
    for (int i = 0; i < scores.size(); i++) {
      Score score = scores.get(i);
      table.add(RECORDS.get(i), score.veb().total(), Text.slashed(score.veb()));
      gross = gross.plus(score);
    }
    table.add("all three", gross.veb().total(), Text.slashed(gross.veb()));
    return Text.titled(
        table,
        "The classifier " + classifier + " on three records with many PVCs",
        "From 5:00 on, first lead, after pan-tompkins, with no reference labels.");
  }
}
