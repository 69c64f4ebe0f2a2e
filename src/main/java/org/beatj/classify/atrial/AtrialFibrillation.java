package org.beatj.classify.atrial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.beat.RhythmEpisode;
import org.beatj.beat.RhythmEpisode.Kind;
import org.beatj.nn.EvidenceRuns;
import org.beatj.nn.FastMath;
import org.beatj.nn.GroupWindows;
import org.beatj.nn.Operations;
import org.beatj.nn.Vectors;

/** Finds episodes of atrial fibrillation or flutter in a human's beats. */
public final class AtrialFibrillation {
  /** The most log-odds that a beat brings, and those of a beat that the screen passed over. */
  private static final float SUREST = 3;

  /** The log-odds from which a beat speaks for an episode. */
  private static final float THRESHOLD = 0.2f;

  /** Those in more than {@link #STRIP_SECONDS}, which give more chances for a false episode. */
  private static final float LONG_THRESHOLD = 0.8f;

  private static final double STRIP_SECONDS = 120;

  /** The log-odds that a beat would lose if the classifier took all around it for S. */
  private static final float PREMATURE_COST = 4;

  private static final int PREMATURE_REACH = 20;

  /** The cost of a start or an end, in seconds times log-odds. */
  private static final float CHANGE_COST = 30;

  private static final double SHORTEST_SECONDS = 8;
  static final int FEWEST_BEATS = 6;

  /** An episode goes on through so many seconds without beats, also to an end of the recording. */
  private static final double BRIDGED_SECONDS = 15;

  /** An interval counts for no more seconds than this. */
  private static final double LONGEST_INTERVAL = 2;

  private AtrialFibrillation() {}

  /**
   * Returns the log-odds of each beat of a segment.
   *
   * @param trained null for the shipped network
   */
  public static float[] logOdds(AtrialInput input, AtrialNetwork trained) {
    AtrialNetwork network = trained == null ? AtrialNetwork.shipped() : trained;
    float[] odds = new float[input.size()];
    Arrays.fill(odds, -SUREST);
    int done = 0;
    for (int[] stretch : AtrialScreen.stretches(input)) {
      int from = Math.max(done, stretch[0]);
      int to = stretch[1];
      // An episode that reaches the end of a stretch is followed beyond it.
      for (boolean grows = to > from; grows; ) {
        AtrialFeatures features = AtrialFeatures.of(input, from, to);
        int size = to - from;
        float[] found = network.logOdds(features, new int[size], Operations.INFERENCE);
        float[][] premature = {Arrays.copyOfRange(input.premature, from, to)};
        GroupWindows around = new GroupWindows(new int[size], PREMATURE_REACH);
        Vectors.add(-PREMATURE_COST, around.means(premature)[0], found);
        System.arraycopy(found, 0, odds, from, size);
        from = found[0] > THRESHOLD ? Math.max(done, from - size) : from;
        to = found[size - 1] > THRESHOLD ? Math.min(odds.length, to + 2 * size) : to;
        grows = to - from > size;
      }
      done = Math.max(done, to);
    }
    return odds;
  }

  /** Returns labelled beats with the episodes that their log-odds make, in place of any before. */
  public static Beats mark(Beats beats, float[] logOdds) {
    List<RhythmEpisode> episodes = episodes(beats, logOdds);
    for (RhythmEpisode other : beats.episodes()) {
      if (other.kind() != Kind.ATRIAL_FIBRILLATION) {
        episodes.add(other);
      }
    }
    return beats.withEpisodesApplied(episodes).withSought(Kind.ATRIAL_FIBRILLATION, true);
  }

  private static List<RhythmEpisode> episodes(Beats beats, float[] logOdds) {
    float threshold = beats.length() > STRIP_SECONDS * beats.rate() ? LONG_THRESHOLD : THRESHOLD;
    List<RhythmEpisode> episodes = new ArrayList<>();
    for (int first = 0, end = 1; first < beats.size(); first = end++) {
      while (end < beats.size() && isBridged(beats, sample(beats, end - 1), sample(beats, end))) {
        end++;
      }
      float[] evidence = new float[end - first];
      for (int b = first; b < end; b++) {
        double seconds = b > first ? beats.time(b) - beats.time(b - 1) : 0;
        float odds = FastMath.clamp(logOdds[b] - threshold, SUREST);
        evidence[b - first] = (float) Math.min(LONGEST_INTERVAL, seconds) * odds;
      }
      for (int[] run : EvidenceRuns.find(evidence, CHANGE_COST)) {
        long start = border(beats, first + run[0], 1);
        long stop = border(beats, first + run[1] - 1, -1);
        if (run[1] - run[0] >= FEWEST_BEATS && stop - start >= SHORTEST_SECONDS * beats.rate()) {
          episodes.add(new RhythmEpisode(start, stop, Kind.ATRIAL_FIBRILLATION));
        }
      }
    }
    return episodes;
  }

  /** Returns where an episode starts (1) or ends (-1) that has a beat as its first or last. */
  private static long border(Beats beats, int beat, int inwards) {
    long own = sample(beats, beat);
    int outside = beat - inwards;
    long other = sample(beats, outside);
    if (!isBridged(beats, Math.min(own, other), Math.max(own, other))) {
      return inwards > 0 ? own : own + 1;
    }
    return outside < 0 || outside == beats.size() ? other : (own + other + 1) / 2;
  }

  /** Returns the sample of a beat, or the end of the recording that lies beyond the beats. */
  private static long sample(Beats beats, int index) {
    return index < 0 ? 0 : index < beats.size() ? beats.get(index).sample() : beats.length();
  }

  private static boolean isBridged(Beats beats, long from, long to) {
    return to - from <= BRIDGED_SECONDS * beats.rate()
        && !beats.hasEpisode(Kind.VENTRICULAR_FIBRILLATION, from, to);
  }
}
