package org.beatj.classify.learned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.beatj.beat.BeatClass.N;
import static org.beatj.beat.BeatClass.S;
import static org.beatj.beat.BeatClass.V;

import org.junit.jupiter.api.Test;

class LabelDecoderTest {
  @Test
  void steadyRunKeepsOneLabel() {
    LabelDecoder decoder = decide(new float[] {-6, 5, -2, 3, -6}, -9, 0, -0.5f, -0.5f, -0.5f, 0);
    assertThat(decoder.labels).containsExactly(N, S, S, S, N);
    assertThat(decoder.probabilities[S.ordinal()][2]).isCloseTo(0.12f, within(0.005f));
    assertThat(decoder.confidences[2]).isBetween(0.5f, 0.7f);
  }

  @Test
  void confidenceIsDrawnTowardsOneHalf() {
    assertThat(LabelDecoder.calibrated(0.5f)).isCloseTo(0.5f, within(0.001f));
    assertThat(LabelDecoder.calibrated(0.95f)).isBetween(0.85f, 0.94f);
    assertThat(LabelDecoder.calibrated(0.05f)).isBetween(0.06f, 0.15f);
    assertThat(LabelDecoder.calibrated(1)).isBetween(0.999f, 1f);
    assertThat(LabelDecoder.calibrated(0)).isPositive();
  }

  @Test
  void labelChangesFreelyWithTheInterval() {
    assertThat(decide(new float[] {-6, 5, -2, 3, -6}, -9, 0, -0.5f, 0, -0.5f, 0).labels)
        .containsExactly(N, S, N, S, N);
  }

  @Test
  void otherClassesAreLeftAlone() {
    assertThat(decide(new float[] {5, 0, 5}, 2, 0, 0, 0).labels).containsExactly(S, V, S);
  }

  /** Takes the scores of S and of V against those of N. */
  private static LabelDecoder decide(float[] atrial, float ventricular, float... intervals) {
    int size = atrial.length;
    float[] never = Column.filled(size, -20).values;
    float[][] scores = {
      new float[size], atrial, Column.filled(size, ventricular).values, never, never
    };
    return new LabelDecoder(scores, new Column(intervals));
  }
}
