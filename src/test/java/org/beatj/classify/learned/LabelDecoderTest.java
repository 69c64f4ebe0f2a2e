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
    assertThat(decoder.confidences[2]).isCloseTo(0.12f, within(0.005f));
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
