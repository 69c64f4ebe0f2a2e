package org.beatj.analysis.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.beatj.method.Trials.settings;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.beatj.Progress;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.analysis.stages.ClusterMap.Cloud;
import org.beatj.beat.BeatClass;
import org.beatj.method.Stage;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;

class StagesTest {
  private static final SyntheticEcg ECG = SyntheticEcg.seeded(1).withPattern("NNNV");

  private static Stages stages(String options, double from) {
    return new Stages(ECG.recording(), settings(options), from, 10, Progress.NONE);
  }

  @Test
  void chenShowsWhatThePapersFiguresDo() {
    String options = "detector=chen classifier=chen";
    Stages stages = stages(options, 20);
    assertThat(stages.ofDetector().keySet())
        .containsExactly(Stage.HIGH_PASS, Stage.FEATURE, Stage.THRESHOLD);
    assertThat(stages.beats())
        .isEqualTo(new Analysis(settings(options)).analyze(ECG.recording()).beats());
    Curve peaks = stages.ofClassifier().get(Stage.PEAK);
    double[] thresholds = stages.ofClassifier().get(Stage.THRESHOLD).values();
    int first = stages.beats().indexFrom(20 * 360);
    assertThat(thresholds).hasSize(stages.beats().indexFrom(30 * 360) - first);
    for (int i = 0; i < thresholds.length; i++) {
      assertThat(peaks.times()[i]).isEqualTo(stages.beats().time(first + i));
      assertThat(stages.beats().get(first + i).label())
          .isEqualTo(peaks.values()[i] < thresholds[i] ? BeatClass.V : BeatClass.N);
    }
  }

  @Test
  void methodWithoutStagesGoesWithOneThatHasSome() {
    Stages stages = stages("detector=beatj classifier=gonzalez", 55);
    assertThat(stages.ofDetector()).isEmpty();
    assertThat(stages.ofClassifier().keySet()).containsExactly(Stage.BAND_PASS, Stage.HAAR_DETAIL);
    assertThat(stages.to()).isEqualTo(60);
  }

  @Test
  void nothingToPlotIsRefused() {
    assertThatThrownBy(() -> stages("detector=beatj classifier=beatj", 0))
        .hasMessageContaining("real-time methods");
    assertThatThrownBy(() -> stages("detector=chen", 60)).hasMessageContaining("ends at 60.0 s");
  }

  @Test
  void sammonKeepsTheDistancesOfPointsInAPlane() {
    double[][] points = {{1, 1, 2, 0}, {-1, -1, 2, 0}, {3, 3, -2, 0}, {-3, -3, -2, 0}};
    double[][] plane = Sammon.map(points, Progress.NONE);
    for (int i = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(MathArrays.distance(plane[i], plane[j]))
            .isCloseTo(MathArrays.distance(points[i], points[j]), within(1e-6));
      }
    }
  }

  @Test
  void sammonPartsPointsThatTheirPrincipalComponentsJoin() {
    double[][] points = {
      {9, 0, 0}, {-9, 0, 0}, {0, 5, 0}, {0, -5, 0}, {0.01, 0, 1}, {-0.01, 0, -1}
    };
    double[][] plane = Sammon.map(points, Progress.NONE);
    assertThat(MathArrays.distance(plane[4], plane[5])).isBetween(1.0, 2.5);
  }

  @Test
  void mapSetsVentricularBeatsApartAndThinsLargeClusters() {
    SyntheticEcg ecg = ECG.withLeads(1).withDuration(1200);
    List<Cloud> clouds =
        ClusterMap.of(ecg.recording(), ecg.beats(), Settings.defaults(), Progress.NONE);
    assertThat(clouds.stream().mapToInt(Cloud::size).sum()).isEqualTo(ecg.beats().size());
    assertThat(clouds.stream().mapToInt(cloud -> cloud.coordinates(0).length).sum())
        .isBetween(900, 1000);
    double[] normal = places(clouds, BeatClass.N);
    double[] ventricular = places(clouds, BeatClass.V);
    assertThat(
            Math.max(
                StatUtils.min(normal) - StatUtils.max(ventricular),
                StatUtils.min(ventricular) - StatUtils.max(normal)))
        .isPositive();
  }

  private static double[] places(List<Cloud> clouds, BeatClass label) {
    return clouds.stream()
        .filter(cloud -> cloud.label() == label)
        .flatMapToDouble(cloud -> Arrays.stream(cloud.coordinates(0)))
        .toArray();
  }
}
