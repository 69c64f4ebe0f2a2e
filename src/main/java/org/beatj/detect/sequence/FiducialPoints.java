package org.beatj.detect.sequence;

import org.beatj.nn.Vectors;
import org.beatj.signal.Recording;

/**
 * Puts beats on the main peak of their QRS complex, in the recording's own samples. It keeps to one
 * lead and one polarity as long as it can, since every change is an error in an interval.
 */
final class FiducialPoints {
  private static final int REACH = LeadEnvelope.samples(0.06);

  /** The baseline is taken this far before and after the middle of a complex. */
  private static final int FLANK = LeadEnvelope.samples(0.1);

  /** A peak against the usual polarity must be this many times higher to be the main one. */
  private static final float STUBBORN = 1.5f;

  /** The first lead with this share of the best lead's weight marks a beat. */
  private static final float GOOD_ENOUGH = 0.04f;

  private static final int BLOCK = 1 << 14;

  private final Recording recording;
  private final DetectorSegment segment;
  private final float[] shares;
  private final float[] polarities;
  private final int reach;
  private final float[] buffer;
  private int bufferedLead = -1;
  private long bufferStart;

  /** The highest and the lowest sample of the complex that was measured last. */
  private int top;

  private int bottom;

  FiducialPoints(Recording recording, DetectorSegment segment, Candidate[] beats) {
    this.recording = recording;
    this.segment = segment;
    int leads = segment.envelopes.length;
    shares = new float[leads];
    reach = (int) Math.ceil(segment.step());
    buffer = new float[BLOCK + 2 * reach];
    polarities = new float[leads];
    int stride = (beats.length / 32) | 1;
    for (int lead = 0; lead < leads; lead++) {
      for (int i = 0; i < beats.length; i += stride) {
        polarities[lead] += Math.signum(lean(trace(lead), beats[i].sample, 1));
      }
    }
  }

  /** Returns the sample of a beat's main peak. Beats are read fastest in their order. */
  long locate(Candidate beat) {
    int lead = lead(beat);
    float[] raw = trace(lead);
    float bias = polarities[lead] > 0 ? STUBBORN : polarities[lead] < 0 ? 1 / STUBBORN : 1;
    int sign = lean(raw, beat.sample, bias) >= 0 ? 1 : -1;
    int at = sign > 0 ? top : bottom;
    float left = sign * (raw[at] - raw[at - 1]);
    float right = sign * (raw[at] - raw[at + 1]);
    double offset =
        left >= 0 && right >= 0 && left + right > 0 ? (left - right) / (left + right) / 2 : 0;
    long rough = Math.round(segment.toRecording(at + offset));
    rough = Math.max(0, Math.min(recording.length() - 1, rough));
    return segment.envelopes[lead].hums ? rough : extreme(lead, rough, sign);
  }

  private float[] trace(int lead) {
    LeadEnvelope envelope = segment.envelopes[lead];
    return envelope.hums ? envelope.smooth : envelope.raw;
  }

  private int lead(Candidate beat) {
    if (shares.length == 1) {
      return 0;
    }
    segment.shares(beat.frame, shares);
    float enough = GOOD_ENOUGH * Vectors.max(shares, 0, shares.length - 1);
    int lead = 0;
    while (shares[lead] < enough) {
      lead++;
    }
    return lead;
  }

  /** Finds the top and the bottom, and returns by how much the top, times a bias, is higher. */
  private float lean(float[] raw, int middle, float bias) {
    top = middle;
    bottom = middle;
    for (int i = middle - REACH; i <= middle + REACH; i++) {
      top = raw[i] > raw[top] ? i : top;
      bottom = raw[i] < raw[bottom] ? i : bottom;
    }
    float before = raw[middle - FLANK] + raw[middle - FLANK - 1] + raw[middle - FLANK - 2];
    float baseline = (before + raw[middle + FLANK]) / 4;
    return bias * (raw[top] - baseline) - (baseline - raw[bottom]);
  }

  /** Returns the highest or lowest of the recording's own samples next to a rough position. */
  private long extreme(int lead, long rough, int sign) {
    long from = Math.max(0, rough - reach);
    long to = Math.min(recording.length(), rough + reach + 1);
    if (lead != bufferedLead || from < bufferStart || to > bufferStart + buffer.length) {
      float[][] block = new float[shares.length][];
      block[lead] = buffer;
      recording.read(from, (int) Math.min(buffer.length, recording.length() - from), block);
      bufferedLead = lead;
      bufferStart = from;
    }
    int best = (int) (rough - bufferStart);
    for (int i = (int) (from - bufferStart); i < to - bufferStart; i++) {
      best = sign * buffer[i] > sign * buffer[best] ? i : best;
    }
    return bufferStart + best;
  }
}
