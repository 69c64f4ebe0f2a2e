package org.beatj.detect.sequence;

import java.util.Arrays;
import org.beatj.detect.sequence.Templates.Template;

/**
 * The close look at a doubtful candidate: its waveform, and its likeness to the segment's commonest
 * shape and to the shape that fits it best. It also moves the candidate onto a shape that fits.
 */
final class Shape implements View {
  private static final int PER_TEMPLATE = 7;
  private static final int SLOPES = 19;
  private static final int CONTEXT = 3;

  static final int FEATURES =
      Outline.FEATURES + CONTEXT + 2 * PER_TEMPLATE + SLOPES + Templates.WAVE_POINTS;

  private static final int MAX_SHIFT = 4;
  private static final float FITS = 0.7f;
  private static final float CLEARLY_BETTER = 0.15f;

  private final Segment segment;
  private final Templates templates;
  private final Match match;

  /** How a template lies on the candidate. */
  private static final class Fit {
    private final Template template;
    private final float correlation;
    private final int shift;

    Fit(Template template, Match match) {
      this.template = template;
      correlation = match.align(template);
      shift = match.shift();
    }
  }

  Shape(Segment segment, Templates templates) {
    this.segment = segment;
    this.templates = templates;
    match = new Match(segment, MAX_SHIFT);
  }

  @Override
  public int describe(Candidate candidate, float[][] rows) {
    match.load(candidate);
    Fit usual = null;
    Fit best = null;
    for (Template template : templates.shapes) {
      Fit fit = new Fit(template, match);
      usual = usual == null ? fit : usual;
      best = best == null || fit.correlation > best.correlation ? fit : best;
    }
    int count = 0;
    for (int lead = 0; lead < segment.tracks.length; lead++) {
      if (match.shares[lead] > 0) {
        Track track = segment.tracks[lead];
        float[] row = rows[count++];
        Outline.describe(track, candidate, match.shares[lead], row);
        int at = describeContext(track, candidate, row, Outline.FEATURES);
        at = describeFit(usual, lead, candidate, row, at);
        at = describeFit(best, lead, candidate, row, at);
        describeWaveform(track, candidate, row, at);
      }
    }
    if (best != null && best.correlation > FITS) {
      candidate.sample += best.shift;
      candidate.unusual = best.correlation > usual.correlation + CLEARLY_BETTER;
    }
    return count;
  }

  private static int describeContext(Track track, Candidate candidate, float[] row, int at) {
    int f = candidate.frame;
    float own = track.peak(f - 1, f + 1);
    row[at] = Outline.octaves(track.peak(f - 48, f - 18) - own);
    row[at + 1] = Outline.octaves(track.peak(f + 18, f + 48) - own);
    row[at + 2] = Outline.octaves(track.noise(f - 20, f + 20) - track.usualNoise);
    return at + CONTEXT;
  }

  private int describeFit(Fit fit, int lead, Candidate candidate, float[] row, int at) {
    if (fit == null) {
      Arrays.fill(row, at, at + PER_TEMPLATE, 0);
      return at + PER_TEMPLATE;
    }
    Track track = segment.tracks[lead];
    Template template = fit.template;
    int f = candidate.frame;
    row[at] = likeness(fit.correlation);
    row[at + 1] = likeness(match.correlation(template, lead, fit.shift));
    row[at + 2] = 2 * Outline.octaves(match.excess(template, lead, fit.shift));
    row[at + 3] = waveCorrelation(template.waves[lead], track.smooth, candidate.sample + fit.shift);
    row[at + 4] = Outline.octaves(Fast.log2(template.energies[lead]) - track.noise(f - 20, f + 20));
    row[at + 5] = 2f * template.count / templates.seeds;
    row[at + 6] = 4f / (2 + template.count);
    return at + PER_TEMPLATE;
  }

  /** Spreads out the correlations near 1, where the differences that matter lie. */
  private static float likeness(float correlation) {
    return -0.5f * Fast.log2(1.02f - correlation) - 0.7f;
  }

  private static float waveCorrelation(float[] waves, float[] s, int beat) {
    double product = 0;
    double own = 0;
    double other = 0;
    for (int i = 0; i < waves.length; i++) {
      double wave = Templates.wave(s, beat, i);
      product += wave * waves[i];
      own += wave * wave;
      other += (double) waves[i] * waves[i];
    }
    return likeness(Fast.clamp((float) (product / Math.sqrt(own * other + Double.MIN_NORMAL)), 1));
  }

  /** Writes the waveform at a standard size and with its main peak upward. */
  private static void describeWaveform(Track track, Candidate candidate, float[] row, int at) {
    float[] s = track.smooth;
    int middle = candidate.sample;
    float bulge = 0;
    for (int i = middle - 1; i <= middle + 1; i++) {
      bulge += (s[i] - s[i - 5]) + (s[i] - s[i + 5]);
    }
    float own = track.peak(candidate.frame - 1, candidate.frame + 1);
    float scale = Math.copySign(4 * Fast.exp2(-own / 2), bulge);
    for (int i = 0; i < SLOPES; i++) {
      row[at + i] = Fast.clamp(scale * Templates.slope(s, middle - SLOPES / 2 + i), 3);
    }
    for (int i = 0; i < Templates.WAVE_POINTS; i++) {
      row[at + SLOPES + i] = Fast.clamp(0.5f * scale * Templates.wave(s, middle, i), 3);
    }
  }
}
