package org.beatj.detect.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;
import org.beatj.training.augment.Clip;

/**
 * A candidate and the truth about it.
 *
 * @param rows its features in each lead
 */
record CandidateExample(float[][] rows, boolean beat) {
  /** The nearest candidate within this many seconds of a beat is that beat. */
  private static final double WINDOW = 0.14;

  /** Another candidate this close is a part of the same complex: neither right nor wrong. */
  private static final double SAME_COMPLEX = 0.1;

  /** Makes the passes before one, and returns what that one gets to see. */
  static List<CandidateExample> of(Clip clip, DetectorNetwork network, ScoringPass pass) {
    Recording recording = clip.recording();
    long length = DetectorSegment.reader(recording, Species.HUMAN).length();
    DetectorSegment segment = new DetectorSegment(recording, Species.HUMAN, 0, length);
    BeatSearch search = new BeatSearch(segment);
    float[][][] described = describe(search, segment, network, pass);
    double[] positions =
        Arrays.stream(search.candidates())
            .mapToDouble(c -> segment.toRecording(c.sample))
            .toArray();
    Boolean[] truth = truth(clip, positions);
    return IntStream.range(0, described.length)
        .filter(i -> described[i].length > 0 && truth[i] != null)
        .mapToObj(i -> new CandidateExample(described[i], truth[i]))
        .toList();
  }

  /** Takes a new search up to a pass, and returns its features by candidate and lead. */
  static float[][][] describe(
      BeatSearch search, DetectorSegment segment, DetectorNetwork network, ScoringPass pass) {
    for (int before = 0; before < pass.ordinal(); before++) {
      search.score(ScoringPass.values()[before], network);
    }
    CandidateFeatures features = search.prepare(pass);
    Candidate[] candidates = search.candidates();
    float[][][] described = new float[candidates.length][0][];
    for (int i = 0; i < described.length; i++) {
      if (pass.takesUp(candidates[i])) {
        float[][] rows = new float[segment.envelopes.length][pass.features.size()];
        described[i] = Arrays.copyOf(rows, features.describe(candidates[i], rows));
      }
    }
    return described;
  }

  /** Returns whether each position is a beat, or null where that can't be said. */
  private static Boolean[] truth(Clip clip, double[] positions) {
    Boolean[] truth = new Boolean[positions.length];
    Arrays.fill(truth, false);
    int from = 0;
    for (int beat : clip.beats()) {
      while (from < positions.length && positions[from] < beat - clip.samples(WINDOW)) {
        from++;
      }
      int nearest = -1;
      for (int i = from; i < positions.length && positions[i] <= beat + clip.samples(WINDOW); i++) {
        double distance = Math.abs(positions[i] - beat);
        nearest = nearest < 0 || distance < Math.abs(positions[nearest] - beat) ? i : nearest;
        truth[i] = distance <= clip.samples(SAME_COMPLEX) ? null : truth[i];
      }
      if (nearest >= 0) {
        truth[nearest] = true;
      }
    }
    for (int[] span : clip.unscored()) {
      for (int i = 0; i < positions.length; i++) {
        truth[i] = positions[i] >= span[0] && positions[i] <= span[1] ? null : truth[i];
      }
    }
    return truth;
  }
}
