package org.beatj.classify.learned;

import java.util.Arrays;
import org.beatj.beat.BeatClass;

/**
 * Corrects the model, which knows only humans, for an animal's sinus node. That changes its pace
 * within a beat or two, as in a human only an ectopic focus does.
 */
final class LabileSinus {
  /** Fewer beats in a row are taken to be premature ones. */
  private static final int RUN = 4;

  /** The shortest interval of the sinus node, in a human's seconds. */
  private static final double FASTEST = 0.5;

  private LabileSinus() {}

  /** Labels N the runs of S beats that the sinus node could have made, and leaves them unsure. */
  static void correct(EcgSegment segment, BeatClass[] labels, float[] confidences) {
    int from = 0;
    for (int b = 0; b <= labels.length; b++) {
      if (b == labels.length || labels[b] != BeatClass.S) {
        if (b - from >= RUN && meanInterval(segment, from, b) > FASTEST) {
          Arrays.fill(labels, from, b, BeatClass.N);
          Arrays.fill(confidences, from, b, 0.5f);
        }
        from = b + 1;
      }
    }
  }

  private static double meanInterval(EcgSegment segment, int from, int to) {
    return (segment.positions[to - 1] - segment.positions[from])
        * segment.rhythmStep
        / (to - 1 - from);
  }
}
