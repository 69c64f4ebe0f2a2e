package org.beatj.delineate;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.analysis.evaluation.WaveScores;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.WavePositions;
import org.beatj.io.Recordings;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.method.MethodContext;
import org.beatj.prepare.RateReader;
import org.beatj.signal.Recording;
import org.beatj.training.Split;

/**
 * Scores each fold's network on its held-out patients, behind the default detector and classifier.
 */
final class DelineationScores {
  private static final String SINUS_RHYTHM = "426783006";

  private final Map<String, WaveScores> scores = new TreeMap<>();

  /** By kind of strip, a 1 for each beat with a P wave and a 0 for each without. */
  private final Map<String, IntSummaryStatistics> withP = new TreeMap<>();

  private final DescriptiveStatistics qtChanges = new DescriptiveStatistics();
  private final Analysis analysis = new Analysis(Settings.defaults()).withThreads(1);

  void add(Split split, WaveDelineator delineator) {
    for (String database : WaveCorpus.LUDB) {
      for (String name : split.heldOut(database)) {
        Recording ecg = Recordings.open(split.folder(database).resolve(name + ".hea"));
        WavePositions reference = WaveCorpus.marks(split.folder(database), name, "ii");
        score("LUDB, lead II alone", name, reference, marked(ecg.select(1), delineator));
        vary(ecg.select(1), delineator);
        score("LUDB, 12 leads against lead II's marks", name, reference, marked(ecg, delineator));
      }
    }
    for (String name : split.heldOut("qtdb")) {
      Recording ecg = Recordings.open(split.folder("qtdb").resolve(name + ".hea"));
      WavePositions reference = WaveCorpus.marks(split.folder("qtdb"), name, "q1c");
      score("qtdb, both leads", name, reference, marked(ecg, delineator));
    }
    for (String name : split.heldOut("chapman")) {
      Path header = split.folder("chapman").resolve(name + ".hea");
      Set<String> codes = WaveCorpus.diagnoses(header);
      if (codes.contains(WaveCorpus.FIBRILLATION) || codes.contains(SINUS_RHYTHM)) {
        String rhythm = codes.contains(SINUS_RHYTHM) ? "sinus rhythm" : "fibrillation";
        Recording ecg = Recordings.open(header);
        countP(rhythm + ", 12 leads", marked(ecg, delineator));
        countP(rhythm + ", lead II", marked(ecg.select(1), delineator));
      }
    }
  }

  private Beats marked(Recording ecg, WaveDelineator delineator) {
    Beats beats = analysis.analyze(ecg).beats();
    return delineator.delineate(ecg, beats, beat -> true, MethodContext.DEFAULT);
  }

  private void score(String data, String name, WavePositions reference, Beats beats) {
    scores
        .computeIfAbsent(data, key -> new WaveScores())
        .add(name, reference, WavePositions.of(beats), beats.rate(), Ec57.STANDARD_WINDOW_MS);
  }

  /** Notes how far other rates, another gain and the other polarity move a recording's QT. */
  private void vary(Recording ecg, WaveDelineator delineator) {
    double qt = qt(ecg, delineator);
    float[] inverted = ecg.read(0, 0, (int) ecg.length());
    for (int i = 0; i < inverted.length; i++) {
      inverted[i] *= -37;
    }
    double most = Math.abs(qt(Recording.of(ecg.rate(), inverted), delineator) - qt);
    for (double rate : new double[] {250, 360, 1000, 2000}) {
      RateReader reader = new RateReader(ecg, rate);
      Recording other = Recording.of(rate, reader.read(0, (int) reader.length()));
      most = Math.max(most, Math.abs(qt(other, delineator) - qt));
    }
    if (!Double.isNaN(most)) {
      qtChanges.addValue(most);
    }
  }

  private double qt(Recording ecg, WaveDelineator delineator) {
    return Measures.of(marked(ecg, delineator), Species.HUMAN).get(Measure.QT);
  }

  private void countP(String kind, Beats beats) {
    for (Beats each : List.of(beats, beats.withEpisodes(List.of()))) {
      String name = kind + (each == beats ? "" : ", without episodes");
      for (int i = 0; i < each.size(); i++) {
        withP
            .computeIfAbsent(name, key -> new IntSummaryStatistics())
            .accept(WaveMarks.of(each, i).has(WaveMark.P_PEAK) ? 1 : 0);
      }
    }
  }

  void print(PrintStream out) {
    scores.forEach((data, score) -> out.println(data + System.lineSeparator() + score.toText()));
    out.printf(
        "Largest change of QT with rate, gain or polarity, in %d of LUDB's leads II: median %.1f ms,"
            + " at most %.1f, 8 or more in %d%n",
        qtChanges.getN(),
        qtChanges.getPercentile(50),
        qtChanges.getMax(),
        Arrays.stream(qtChanges.getValues()).filter(ms -> ms >= 8).count());
    withP.forEach(
        (kind, beats) ->
            out.printf(
                "chapman, %s: %.1f%% of %d beats have a P wave%n",
                kind, 100 * beats.getAverage(), beats.getCount()));
  }
}
