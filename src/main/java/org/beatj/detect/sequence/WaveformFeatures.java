package org.beatj.detect.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.beatj.detect.sequence.SlopeTemplates.Template;
import org.beatj.nn.FastMath;

/**
 * The close look at a doubtful candidate: its waveform, and its likeness to the segment's commonest
 * shape and to the shape that fits it best. It also moves the candidate onto a shape that fits.
 */
final class WaveformFeatures implements CandidateFeatures {
  private static final String[] FIT_NAMES = {
    "likeness", "lead_likeness", "excess", "p_to_t_likeness", "over_noise", "share", "rarity"
  };

  private static final int SLOPES = 19;
  private static final int CONTEXT = 3;

  static final List<String> NAMES = names();

  private static final int MAX_SHIFT = 4;
  private static final float FITS = 0.7f;
  private static final float CLEARLY_BETTER = 0.15f;

  private final DetectorSegment segment;
  private final SlopeTemplates templates;
  private final TemplateMatch match;

  /** How a template lies on the candidate. */
  private static final class Fit {
    private final Template template;
    private final float correlation;
    private final int shift;

    Fit(Template template, TemplateMatch match) {
      this.template = template;
      correlation = match.align(template);
      shift = match.shift();
    }
  }

  WaveformFeatures(DetectorSegment segment, SlopeTemplates templates) {
    this.segment = segment;
    this.templates = templates;
    match = new TemplateMatch(segment, MAX_SHIFT);
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>(EnvelopeFeatures.NAMES);
    Collections.addAll(names, "beat_before", "beat_after", "noise_over_usual");
    for (String template : new String[] {"usual_template_", "best_template_"}) {
      for (String name : FIT_NAMES) {
        names.add(template + name);
      }
    }
    for (int i = 0; i < SLOPES + SlopeTemplates.WAVE_POINTS; i++) {
      names.add(i < SLOPES ? "qrs_slope_" + i : "p_to_t_slope_" + (i - SLOPES));
    }
    return names;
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
    for (int lead = 0; lead < segment.envelopes.length; lead++) {
      if (match.shares[lead] > 0) {
        LeadEnvelope envelope = segment.envelopes[lead];
        float[] row = rows[count++];
        EnvelopeFeatures.describe(envelope, candidate, match.shares[lead], row);
        int at = describeContext(envelope, candidate, row, EnvelopeFeatures.NAMES.size());
        at = describeFit(usual, lead, candidate, row, at);
        at = describeFit(best, lead, candidate, row, at);
        describeWaveform(envelope, candidate, row, at);
      }
    }
    if (best != null && best.correlation > FITS) {
      candidate.sample += best.shift;
      candidate.unusual = best.correlation > usual.correlation + CLEARLY_BETTER;
    }
    return count;
  }

  private static int describeContext(
      LeadEnvelope envelope, Candidate candidate, float[] row, int at) {
    int f = candidate.frame;
    float own = envelope.peak(f - 1, f + 1);
    row[at] = EnvelopeFeatures.octaves(envelope.peak(f - 48, f - 18) - own);
    row[at + 1] = EnvelopeFeatures.octaves(envelope.peak(f + 18, f + 48) - own);
    row[at + 2] = EnvelopeFeatures.octaves(envelope.noise(f - 20, f + 20) - envelope.usualNoise);
    return at + CONTEXT;
  }

  private int describeFit(Fit fit, int lead, Candidate candidate, float[] row, int at) {
    if (fit == null) {
      Arrays.fill(row, at, at + FIT_NAMES.length, 0);
      return at + FIT_NAMES.length;
    }
    LeadEnvelope envelope = segment.envelopes[lead];
    Template template = fit.template;
    int f = candidate.frame;
    row[at] = likeness(fit.correlation);
    row[at + 1] = likeness(match.correlation(template, lead, fit.shift));
    row[at + 2] = 2 * EnvelopeFeatures.octaves(match.excess(template, lead, fit.shift));
    row[at + 3] =
        waveCorrelation(template.waves[lead], envelope.smooth, candidate.sample + fit.shift);
    row[at + 4] =
        EnvelopeFeatures.octaves(
            FastMath.log2(template.energies[lead]) - envelope.noise(f - 20, f + 20));
    row[at + 5] = 2f * template.count / templates.seeds;
    row[at + 6] = 4f / (2 + template.count);
    return at + FIT_NAMES.length;
  }

  /** Spreads out the correlations near 1, where the differences that matter lie. */
  private static float likeness(float correlation) {
    return -0.5f * FastMath.log2(1.02f - correlation) - 0.7f;
  }

  private static float waveCorrelation(float[] waves, float[] s, int beat) {
    double product = 0;
    double own = 0;
    double other = 0;
    for (int i = 0; i < waves.length; i++) {
      double wave = SlopeTemplates.wave(s, beat, i);
      product += wave * waves[i];
      own += wave * wave;
      other += (double) waves[i] * waves[i];
    }
    return likeness(
        FastMath.clamp((float) (product / Math.sqrt(own * other + Double.MIN_NORMAL)), 1));
  }

  /** Writes the waveform at a standard size and with its main peak upward. */
  private static void describeWaveform(
      LeadEnvelope envelope, Candidate candidate, float[] row, int at) {
    float[] s = envelope.smooth;
    int middle = candidate.sample;
    float bulge = 0;
    for (int i = middle - 1; i <= middle + 1; i++) {
      bulge += (s[i] - s[i - 5]) + (s[i] - s[i + 5]);
    }
    float own = envelope.peak(candidate.frame - 1, candidate.frame + 1);
    float scale = Math.copySign(4 * FastMath.exp2(-own / 2), bulge);
    for (int i = 0; i < SLOPES; i++) {
      row[at + i] = FastMath.clamp(scale * SlopeTemplates.slope(s, middle - SLOPES / 2 + i), 3);
    }
    for (int i = 0; i < SlopeTemplates.WAVE_POINTS; i++) {
      row[at + SLOPES + i] = FastMath.clamp(0.5f * scale * SlopeTemplates.wave(s, middle, i), 3);
    }
  }
}
