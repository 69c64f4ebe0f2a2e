package org.beatj.analysis.papers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beatj.analysis.evaluation.TextTable;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Mark;
import org.beatj.evaluate.Pair;
import org.beatj.evaluate.Score;
import org.beatj.text.Decimals;

/** Table 1 of Moraes and others, whose classes take their labels from the reference. */
final class MoraesTable {
  private enum Row {
    ALL("44", "", "90.74/96.55/0.242"),
    NO_FLUTTER("43, without 207", "207", "92.42/96.60/0.242"),
    NO_NOISE("43, without 203", "203", "93.22/97.08/0.203"),
    NEITHER("42, without both", "203 207", "95.05/97.13/0.203");

    private final String title;
    private final String leftOut;
    private final String printed;

    Row(String title, String leftOut, String printed) {
      this.title = title;
      this.leftOut = leftOut;
      this.printed = printed;
    }
  }

  /** What one record gives under the paper's protocol, and without reference labels. */
  private static final class Outcome {
    private final String name;
    private final Score protocol;
    private final Score unaided;
    private final int classes;

    Outcome(MitdbRecord record) {
      Beats beats = record.analyze(MitdbRecord.settings("pan-tompkins", "moraes"));
      Map<Integer, Integer> votes = votes(matched(record, beats));
      List<Beat> relabelled = new ArrayList<>();
      for (Beat beat : beats) {
        boolean ventricular = votes.getOrDefault(beat.cluster(), 0) > 0;
        relabelled.add(beat.withLabel(ventricular ? BeatClass.V : BeatClass.N));
      }
      name = record.name();
      protocol = Score.of(matched(record, beats.withBeats(relabelled)));
      unaided = Score.of(record.pairs(Ec57.standard(), beats));
      classes = votes.size();
    }
  }

  private MoraesTable() {}

  static String of(Mitdb mitdb) {
    List<Outcome> outcomes = mitdb.map(Mitdb.UNPACED, Outcome::new);
    TextTable table = new TextTable("Records", "Paper", "BeatJ", "Without labels");
    for (Row row : Row.values()) {
      Score protocol = Score.EMPTY;
      Score unaided = Score.EMPTY;
      for (Outcome outcome : outcomes) {
        if (!Mitdb.names(row.leftOut).contains(outcome.name)) {
          protocol = protocol.plus(outcome.protocol);
          unaided = unaided.plus(outcome.unaided);
        }
      }
      table.add(row.title, row.printed, indexes(protocol), indexes(unaided));
    }
    int[] classes = outcomes.stream().mapToInt(outcome -> outcome.classes).sorted().toArray();
    return Text.titled(
            table,
            "Moraes and others 2002: Se/+P/false positive rate of VEBs",
            "From 5:00 on, first lead, after pan-tompkins. BeatJ: detected beats alone, each class",
            "labelled as most of its beats are in the reference. Without labels: as a user gets it,",
            "with missed and false beats. Classes that a record uses over time: median "
                + classes[classes.length / 2]
                + ", most "
                + classes[classes.length - 1]
                + ".")
        + UnaidedTable.of(mitdb, "moraes");
  }

  private static List<Pair> matched(MitdbRecord record, Beats beats) {
    List<Pair> pairs = new ArrayList<>(record.pairs(Ec57.standard(), beats));
    pairs.removeIf(pair -> !pair.reference().isPresent() || !pair.test().isPresent());
    return pairs;
  }

  /** Returns each class's ventricular beats less its normal ones. Fusion beats have no vote. */
  private static Map<Integer, Integer> votes(List<Pair> pairs) {
    Map<Integer, Integer> votes = new HashMap<>();
    for (Pair pair : pairs) {
      Mark mark = pair.referenceMark();
      int vote = mark == Mark.V ? 1 : mark == Mark.N || mark == Mark.S ? -1 : 0;
      pair.test().ifPresent(beat -> votes.merge(beat.cluster(), vote, Integer::sum));
    }
    return votes;
  }

  private static String indexes(Score score) {
    return Text.slashed(score.veb()) + "/" + Decimals.format(score.vebFalsePositiveRate(), 3);
  }
}
