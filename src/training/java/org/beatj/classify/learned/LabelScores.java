package org.beatj.classify.learned;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.evaluation.BeatFile;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Mark;
import org.beatj.evaluate.Pair;
import org.beatj.evaluate.Score;
import org.beatj.evaluate.Tally;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.beatj.training.Split;

/** The accuracy of the beat labels on held-out records, end to end. */
final class LabelScores {
  private static final List<String> HOLTERS = List.of("svdb", "mitdb");

  /** By database and record. */
  private final Map<String, Map<String, Score>> scores = new TreeMap<>();

  private final Map<StripDiagnosis, List<Beats>> strips = new EnumMap<>(StripDiagnosis.class);
  private final ReliabilityTable reliability = new ReliabilityTable();

  /** Analyses the records that a split holds out. */
  void add(Split split, Analysis analysis) {
    for (String database : HOLTERS) {
      for (String name : split.heldOut(database)) {
        Path header = split.folder(database).resolve(name + ".hea");
        Recording recording = Recordings.open(header);
        BeatFile truth = BeatFile.read(header.resolveSibling(name + ".atr"), header, recording);
        Beats found = analysis.analyze(recording).beats();
        List<Pair> pairs = Ec57.standard().pairs(truth.beats(), found, truth.flutter());
        scores.computeIfAbsent(database, key -> new TreeMap<>()).put(name, Score.of(pairs));
        for (Pair pair : pairs) {
          Mark right = pair.referenceMark().isBeat() ? pair.referenceMark() : Mark.Q;
          pair.test()
              .ifPresent(
                  beat ->
                      reliability.add(split.fold(), beat.confidence(), pair.testMark() == right));
        }
      }
    }
    Map<String, StripDiagnosis> diagnoses = BeatCorpus.handHeldDiagnoses(split);
    for (String name : split.heldOut("cinc2017")) {
      Recording strip = Recordings.open(split.folder("cinc2017").resolve(name + ".hea"));
      strips
          .computeIfAbsent(diagnoses.get(name), key -> new ArrayList<>())
          .add(analysis.analyze(strip).beats());
    }
  }

  void print(PrintStream out) {
    for (String database : HOLTERS) {
      out.println(
          "| "
              + database
              + " | Beats | missed | false | V | missed | false | S | missed | false |");
      Map<String, Score> records = scores.get(database);
      records.forEach(
          (name, score) ->
              out.println(
                  "| "
                      + name
                      + cells(score.qrs())
                      + cells(score.veb())
                      + cells(score.sveb())
                      + " |"));
      Score gross = records.values().stream().reduce(Score.EMPTY, Score::plus);
      long normal = 0;
      for (Mark test : Mark.values()) {
        normal += gross.count(Mark.N, test);
      }
      out.printf(
          Locale.ROOT,
          "QRS %s, VEB %s, SVEB %s, N as Q %.3f%%%n%n",
          percent(gross.qrs()),
          percent(gross.veb()),
          percent(gross.sveb()),
          100.0 * gross.count(Mark.N, Mark.Q) / normal);
    }
    out.println("| cinc2017 | Strips | % with a V | % of beats N | S | V | F | Q |");
    strips.forEach((diagnosis, found) -> print(diagnosis, found, out));
    out.println();
    reliability.print(out);
  }

  private static String percent(Tally tally) {
    return String.format(
        Locale.ROOT, "%.2f/%.2f", tally.sensitivity(), tally.positivePredictivity());
  }

  private static String cells(Tally tally) {
    return " | " + tally.total() + " | " + tally.falseNegatives() + " | " + tally.falsePositives();
  }

  private static void print(StripDiagnosis diagnosis, List<Beats> found, PrintStream out) {
    long ventricular = found.stream().filter(beats -> beats.count(BeatClass.V) > 0).count();
    out.printf(
        Locale.ROOT,
        "| %s | %d | %.1f |",
        diagnosis,
        found.size(),
        100.0 * ventricular / found.size());
    int all = found.stream().mapToInt(Beats::size).sum();
    for (BeatClass label : BeatClass.values()) {
      int count = found.stream().mapToInt(beats -> beats.count(label)).sum();
      out.printf(Locale.ROOT, " %.2f |", 100.0 * count / all);
    }
    out.println();
  }
}
