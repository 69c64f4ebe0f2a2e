package org.beatj.training.augment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.io.wfdb.Annotations;
import org.beatj.io.wfdb.Span;
import org.beatj.signal.Recording;
import org.beatj.training.SeededRandom;

/**
 * Samples with their true beats, to be cut and distorted for training.
 *
 * @param beats the sample of each beat
 * @param unscored the first and last sample of each stretch whose beats aren't marked
 */
public record Clip(double rate, float[][] leads, int[] beats, List<int[]> unscored) {
  /** Returns a record with its reference beats. Ventricular flutter is left unscored. */
  public static Clip of(Recording recording, Annotations reference) {
    Clip clip = of(recording, reference.beats(recording));
    for (Span flutter : reference.flutter()) {
      int end = (int) Math.min(flutter.end(), clip.length());
      clip.unscored.add(new int[] {(int) flutter.start(), end});
    }
    return clip;
  }

  /** Returns a recording with its true beats. */
  public static Clip of(Recording recording, Beats beats) {
    int[] samples =
        beats.asList().stream().mapToLong(Beat::sample).mapToInt(s -> (int) s).toArray();
    return new Clip(recording.rate(), samples(recording), samples, new ArrayList<>());
  }

  /** Returns all samples of a recording by lead. */
  public static float[][] samples(Recording recording) {
    float[][] leads = new float[recording.leads().size()][(int) recording.length()];
    recording.read(0, (int) recording.length(), leads);
    return leads;
  }

  /** Returns the value between two samples, or the nearest one outside them. */
  public static float at(float[] x, double position) {
    double inside = Math.max(0, Math.min(x.length - 1, position));
    int k = Math.min((int) inside, x.length - 2);
    return x[k] + (float) (inside - k) * (x[k + 1] - x[k]);
  }

  /** Replaces the samples between two by a line with a little noise. */
  void erase(int from, int to, SeededRandom random) {
    for (float[] x : leads) {
      for (int k = from + 1; k < to; k++) {
        x[k] = x[from] + (x[to] - x[from]) * (k - from) / (to - from) + 0.005f * random.normal();
      }
    }
  }

  /** Returns the number of samples. */
  public int length() {
    return leads[0].length;
  }

  /** Returns the number of samples in a time. */
  public int samples(double seconds) {
    return (int) Math.round(seconds * rate);
  }

  /** Returns the samples as a recording. */
  public Recording recording() {
    return Recording.of(rate, leads);
  }

  /** Returns a copy of some samples. */
  public Clip cut(int from, int count) {
    return new Clip(
        rate,
        Arrays.stream(leads)
            .map(lead -> Arrays.copyOfRange(lead, from, from + count))
            .toArray(float[][]::new),
        Arrays.stream(beats).map(s -> s - from).filter(s -> s >= 0 && s < count).toArray(),
        new ArrayList<>(
            unscored.stream().map(span -> new int[] {span[0] - from, span[1] - from}).toList()));
  }

  Clip withLeads(float[][] newLeads) {
    return new Clip(rate, newLeads, beats, unscored);
  }

  Clip withBeats(int[] newBeats) {
    return new Clip(rate, leads, newBeats, unscored);
  }

  Clip withRate(double newRate) {
    return new Clip(newRate, leads, beats, unscored);
  }

  /** Returns the samples at rising positions of this clip, between which it interpolates. */
  Clip warp(double[] positions, double newRate) {
    float[][] warped = new float[leads.length][positions.length];
    for (int lead = 0; lead < leads.length; lead++) {
      for (int i = 0; i < positions.length; i++) {
        warped[lead][i] = at(leads[lead], positions[i]);
      }
    }
    List<int[]> spans = new ArrayList<>();
    unscored.forEach(span -> spans.add(moved(span, positions)));
    return new Clip(newRate, warped, moved(beats, positions), spans);
  }

  private static int[] moved(int[] samples, double[] positions) {
    return Arrays.stream(samples)
        .map(sample -> Arrays.binarySearch(positions, sample))
        .map(found -> Math.min(found < 0 ? -found - 1 : found, positions.length - 1))
        .toArray();
  }

  /** Returns the median peak-to-peak height of a lead's beats. */
  public float height(int lead) {
    int reach = samples(0.06);
    int stride = 1 + beats.length / 30;
    List<Float> heights = new ArrayList<>();
    for (int i = 0; i < beats.length; i += stride) {
      float low = Float.POSITIVE_INFINITY;
      float high = Float.NEGATIVE_INFINITY;
      for (int k = Math.max(0, beats[i] - reach); k < Math.min(length(), beats[i] + reach); k++) {
        low = Math.min(low, leads[lead][k]);
        high = Math.max(high, leads[lead][k]);
      }
      heights.add(high - low);
    }
    heights.sort(null);
    return heights.isEmpty() ? 1 : heights.get(heights.size() / 2);
  }
}
