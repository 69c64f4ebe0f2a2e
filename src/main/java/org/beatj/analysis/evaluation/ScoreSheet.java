package org.beatj.analysis.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.beatj.evaluate.Score;
import org.beatj.text.Decimals;

/** The scores of some records and their gross score, as a CSV file or for a terminal. */
public final class ScoreSheet {
  private static final String GROSS = "gross";

  private final List<Row> rows;

  ScoreSheet(List<Row> rows) {
    this.rows = rows;
  }

  /** Returns the number of records that couldn't be scored. */
  public int failures() {
    return (int) rows.stream().filter(row -> row.score == null).count();
  }

  /** Returns the headings of {@code scores.csv}. */
  public static List<String> headings() {
    List<String> headings = new ArrayList<>();
    headings.add("record");
    ScoreColumn.all().forEach(column -> headings.add(column.heading()));
    headings.add("message");
    return headings;
  }

  /** Returns the cells under those headings: a row for each record, then the gross score's. */
  public List<List<String>> cells() {
    List<List<String>> table = new ArrayList<>();
    for (Row row : rowsAndGross()) {
      List<String> cells = new ArrayList<>();
      cells.add(row.record);
      for (ScoreColumn column : ScoreColumn.all()) {
        cells.add(
            row.score == null ? "" : Decimals.format(column.value(row.score), column.decimals()));
      }
      cells.add(row.message);
      table.add(cells);
    }
    return table;
  }

  /** Returns the main columns as a table for a terminal. */
  public String toText() {
    TextTable table =
        new TextTable(
            "Record", "Beats", "Missed", "False", "QRS Se", "QRS +P", "VEBs", "VEB Se", "VEB +P",
            "SVEBs", "SVEB Se", "SVEB +P");
    for (Row row : rowsAndGross()) {
      Score score = row.score;
      if (score == null) {
        table.add(row.record, "failed");
        continue;
      }
      table.add(
          row.record,
          score.qrs().total(),
          score.qrs().falseNegatives(),
          score.qrs().falsePositives(),
          score.qrs().sensitivity(),
          score.qrs().positivePredictivity(),
          score.veb().total(),
          score.veb().sensitivity(),
          score.veb().positivePredictivity(),
          score.sveb().total(),
          score.sveb().sensitivity(),
          score.sveb().positivePredictivity());
    }
    return table.toString();
  }

  private List<Row> rowsAndGross() {
    List<Row> all = new ArrayList<>(rows);
    Score gross = Score.EMPTY;
    for (Row row : rows) {
      gross = row.score == null ? gross : gross.plus(row.score);
    }
    int failures = failures();
    String message = failures == 0 ? "" : "Without " + failures + " of " + rows.size() + " records";
    all.add(new Row(GROSS, failures == rows.size() ? null : gross, message));
    return all;
  }

  /** A record with its score, or with the reason why it has none. */
  static final class Row {
    private final String record;

    /** Null if the record failed. */
    private final Score score;

    private final String message;

    private Row(String record, Score score, String message) {
      this.record = record;
      this.score = score;
      this.message = message;
    }

    static Row scored(String record, Score score) {
      return new Row(record, score, "");
    }

    static Row failed(String record, String message) {
      return new Row(record, null, message);
    }
  }
}
