package org.beatj.analysis.papers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.TextTable;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Score;

/** Table 1 of González and Cañizares, who don't name their 32 records, and each record's part. */
final class GonzalezTables {
  private static final int PAPER_RECORDS = 32;

  private enum Variant {
    DAUBECHIES_CORRELATION("daubechies", "correlation", 93.25, 91.43),
    DAUBECHIES_CITY_BLOCK("daubechies", "city-block", 92.9, 88.84),
    VOLTAGE_CORRELATION("voltage", "correlation", 88.66, 93.52),
    VOLTAGE_CITY_BLOCK("voltage", "city-block", 91.34, 89.62);

    private final String features;
    private final String measure;
    private final String printed;

    Variant(String features, String measure, double... printed) {
      this.features = features;
      this.measure = measure;
      this.printed = Text.slashed(printed);
    }
  }

  private GonzalezTables() {}

  static String of(Mitdb mitdb) {
    List<Map<Variant, Score>> records = mitdb.map(Mitdb.UNPACED, GonzalezTables::run);
    return summary(records) + perRecord(records) + UnaidedTable.of(mitdb, "gonzalez");
  }

  private static Map<Variant, Score> run(MitdbRecord record) {
    Settings settings = MitdbRecord.settings("pan-tompkins", "gonzalez");
    Beats positions = record.detect(settings);
    Map<Variant, Score> scores = new EnumMap<>(Variant.class);
    for (Variant variant : Variant.values()) {
      Settings chosen =
          settings
              .with("gonzalez_features", variant.features)
              .with("gonzalez_measure", variant.measure);
      Beats labelled = record.classify(chosen, positions);
      scores.put(variant, Score.of(record.pairs(MitdbRecord.WHOLE, labelled)));
    }
    return scores;
  }

  private static String summary(List<Map<Variant, Score>> records) {
    TextTable table =
        new TextTable("Variant", "Paper", "BeatJ, 32 best", "BeatJ, all 44", "PVCs in the 32");
    for (Variant variant : Variant.values()) {
      List<Score> scores = new ArrayList<>();
      records.forEach(record -> scores.add(record.get(variant)));
      scores.sort(Comparator.comparingLong(GonzalezTables::errors));
      Score best = gross(scores.stream().limit(PAPER_RECORDS));
      Score all = gross(scores.stream());
      table.add(
          variant.features + ", " + variant.measure,
          variant.printed,
          Text.slashed(best.veb()),
          Text.slashed(all.veb()),
          best.veb().total() + "/" + all.veb().total());
    }
    return Text.titled(
        table,
        "Gonzalez and Canizares 2018: Se/+P of PVCs",
        "Whole unpaced records, first lead, after pan-tompkins, with no reference labels. The paper",
        "doesn't name its 32 records. The 32 best are those with a variant's fewest missed and",
        "false PVCs: picked by the result, they flatter the method.");
  }

  private static String perRecord(List<Map<Variant, Score>> records) {
    TextTable table =
        new TextTable("Record", "PVCs", "Daub. corr.", "Daub. city", "Volt. corr.", "Volt. city");
    for (int i = 0; i < records.size(); i++) {
      List<Object> cells = new ArrayList<>();
      cells.add(Mitdb.UNPACED.get(i));
      cells.add(records.get(i).get(Variant.DAUBECHIES_CORRELATION).veb().total());
      for (Score score : records.get(i).values()) {
        cells.add(score.veb().falseNegatives() + "/" + score.veb().falsePositives());
      }
      table.add(cells.toArray());
    }
    return Text.titled(table, "Gonzalez and Canizares 2018: missed/false PVCs of each record");
  }

  private static long errors(Score score) {
    return score.veb().falseNegatives() + score.veb().falsePositives();
  }

  private static Score gross(Stream<Score> scores) {
    return scores.reduce(Score.EMPTY, Score::plus);
  }
}
