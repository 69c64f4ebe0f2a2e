package org.beatj.classify.learned;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.beatj.SharedData;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotation;
import org.beatj.io.wfdb.Annotations;
import org.beatj.signal.Recording;
import org.beatj.training.Databases;
import org.junit.jupiter.api.Test;

/** Holds the default methods to the figures of docs/accuracy.md on records they weren't taught. */
class RealLabelsTest {
  private static final Analysis ANALYSIS = new Analysis(Settings.defaults());

  @Test
  void ds2() {
    Score gross = Score.EMPTY;
    for (Path file : Recordings.list(SharedData.get("mitdb"))) {
      String name = Recordings.name(file);
      if (!Databases.DS1.contains(name) && !Databases.PACED.contains(name)) {
        Recording recording = Recordings.open(file);
        Beats truth = Annotations.read(file.resolveSibling(name + ".atr")).beats(recording);
        gross = gross.plus(Ec57.standard().compare(truth, ANALYSIS.analyze(recording).beats()));
      }
    }
    assertThat(gross.veb().sensitivity()).isGreaterThan(96);
    assertThat(gross.veb().positivePredictivity()).isGreaterThan(97.5);
    assertThat(gross.sveb().sensitivity()).isGreaterThan(75);
    assertThat(gross.sveb().positivePredictivity()).isGreaterThan(75);
  }

  @Test
  void steadyFastRhythmWithoutEdgesIsNormal() {
    Recording recording = Recordings.open(SharedData.get("wfdb-formats/03700181.hea"));
    Beats beats = ANALYSIS.analyze(recording).beats();
    assertThat(beats.count(BeatClass.N)).isGreaterThan(beats.size() * 98 / 100);
  }

  @Test
  void qrsWidthsOfTwelveLeadsAgreeWithTheMarkedOnes() {
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    for (Path file : Recordings.list(SharedData.get("ludb"))) {
      Beats beats = ANALYSIS.analyze(Recordings.open(file)).beats();
      List<Annotation> marks =
          Annotations.read(file.resolveSibling(Recordings.name(file) + ".ii")).all();
      for (int i = 1; i < marks.size() - 1; i++) {
        if (marks.get(i).symbol() == 'N') {
          long onset = marks.get(i - 1).sample();
          double marked = (marks.get(i + 1).sample() - onset) * 1000 / beats.rate();
          double error = beats.get(beats.indexFrom(onset - 30)).widthMs() - marked;
          errors.accept(error);
          squares.accept(error * error);
        }
      }
    }
    assertThat(errors.getCount()).isEqualTo(171);
    assertThat(errors.getAverage()).isBetween(-8.0, 8.0);
    assertThat(Math.sqrt(squares.getAverage())).isLessThan(22);
  }
}
