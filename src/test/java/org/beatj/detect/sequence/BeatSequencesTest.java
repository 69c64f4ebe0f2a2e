package org.beatj.detect.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;

class BeatSequencesTest {
  private static final int CYCLE = 100;

  @Test
  void twoFairBeatsOutweighABetterOneBetweenThem() {
    Candidate[] candidates = {at(300, 2), at(320, 3), at(340, 2), at(500, -1)};
    assertThat(BeatSequences.best(candidates)).containsExactly(candidates[0], candidates[2]);
  }

  @Test
  void steadyRhythmFavoursThePeakThatKeepsIt() {
    List<Candidate> candidates = steady();
    candidates.set(15, at(18 * CYCLE, 0));
    candidates.add(21, at(23 * CYCLE + 45, 0));
    float[] probabilities = probabilities(candidates);
    assertThat(probabilities[15]).isGreaterThan(0.99f);
    assertThat(probabilities[21]).isLessThan(0.01f);
    assertThat(probabilities[5]).isCloseTo(1, within(0.001f));
  }

  @Test
  void rivalsShareOneBeat() {
    List<Candidate> candidates = steady();
    candidates.set(15, at(18 * CYCLE - 1, 3));
    candidates.add(16, at(18 * CYCLE + 1, 3));
    float[] probabilities = probabilities(candidates);
    assertThat(probabilities[15] + probabilities[16]).isCloseTo(1, within(0.001f));
    assertThat(probabilities[15]).isBetween(0.3f, 0.7f);
  }

  private static float[] probabilities(List<Candidate> list) {
    Candidate[] candidates = list.toArray(Candidate[]::new);
    DetectorSegment segment =
        new DetectorSegment(Recording.of(120, new float[4000]), Species.HUMAN, 0, 4000);
    return BeatSequences.probabilities(
        candidates, new IntervalDistribution(segment, BeatSequences.best(candidates)));
  }

  private static List<Candidate> steady() {
    List<Candidate> beats = new ArrayList<>();
    for (int i = 3; i < 33; i++) {
      beats.add(at(i * CYCLE, 9));
    }
    return beats;
  }

  private static Candidate at(int sample, float logOdds) {
    Candidate candidate = new Candidate(sample / LeadEnvelope.FRAME, sample, 1);
    candidate.logOdds = logOdds;
    return candidate;
  }
}
