package org.beatj.analysis.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.beatj.evaluate.Mark;
import org.beatj.evaluate.Score;
import org.beatj.evaluate.Tally;

/** A column of numbers in the table of scores. */
public final class ScoreColumn {
  private static final List<ScoreColumn> ALL = Collections.unmodifiableList(columns());

  private final String heading;
  private final int decimals;
  private final ToDoubleFunction<Score> value;

  private ScoreColumn(String heading, int decimals, ToDoubleFunction<Score> value) {
    this.heading = heading;
    this.decimals = decimals;
    this.value = value;
  }

  /** Returns the columns: the percentages, the counts behind them, and the matrix's cells. */
  public static List<ScoreColumn> all() {
    return ALL;
  }

  private static List<ScoreColumn> columns() {
    Map<String, Function<Score, Tally>> kinds = new LinkedHashMap<>();
    kinds.put("qrs", Score::qrs);
    kinds.put("veb", Score::veb);
    kinds.put("sveb", Score::sveb);
    List<ScoreColumn> columns = new ArrayList<>();
    kinds.forEach(
        (kind, tally) -> {
          columns.add(new ScoreColumn(kind + "_se", 2, s -> tally.apply(s).sensitivity()));
          columns.add(
              new ScoreColumn(kind + "_ppv", 2, s -> tally.apply(s).positivePredictivity()));
        });
    columns.add(new ScoreColumn("veb_fpr", 3, Score::vebFalsePositiveRate));
    kinds.forEach(
        (kind, tally) -> {
          columns.add(new ScoreColumn(kind + "_tp", 0, s -> tally.apply(s).truePositives()));
          columns.add(new ScoreColumn(kind + "_fn", 0, s -> tally.apply(s).falseNegatives()));
          columns.add(new ScoreColumn(kind + "_fp", 0, s -> tally.apply(s).falsePositives()));
        });
    for (Mark reference : Mark.values()) {
      for (Mark test : Mark.values()) {
        if (reference.isBeat() || test.isBeat()) {
          String heading = (reference + "_as_" + test).toLowerCase(Locale.ROOT);
          columns.add(new ScoreColumn(heading, 0, s -> s.count(reference, test)));
        }
      }
    }
    return columns;
  }

  /** Returns the heading, such as {@code qrs_se}. */
  public String heading() {
    return heading;
  }

  /** Returns the number of decimal places to show. */
  public int decimals() {
    return decimals;
  }

  /** Returns the column's number of a score. A share of nothing is NaN. */
  public double value(Score score) {
    return value.applyAsDouble(score);
  }
}
