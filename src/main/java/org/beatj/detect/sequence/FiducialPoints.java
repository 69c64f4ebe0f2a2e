package org.beatj.detect.sequence;

import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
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

  /** Returns a beat on its main peak, to a fraction of a sample. They are read fastest in order. */
  Beat locate(Candidate beat) {
    int lead = lead(beat);
    float[] raw = trace(lead);
    float bias = polarities[lead] > 0 ? STUBBORN : polarities[lead] < 0 ? 1 / STUBBORN : 1;
    int sign = lean(raw, beat.sample, bias) >= 0 ? 1 : -1;
    int at = sign > 0 ? top : bottom;
    double place = segment.toRecording(at + vertex(raw, at, sign));
    long rough = Math.max(0, Math.min(recording.length() - 1, Math.round(place)));
    return segment.envelopes[lead].hums ? beat(rough, place - rough) : extreme(lead, rough, sign);
  }

  /** Returns how far from a peak's sample the parabola through it and its neighbours turns. */
  private static double vertex(float[] samples, int at, int sign) {
    float left = sign * (samples[at] - samples[at - 1]);
    float right = sign * (samples[at] - samples[at + 1]);
    return left >= 0 && right >= 0 && left + right > 0 ? (left - right) / (left + right) / 2 : 0;
  }

  /** Rounds the offset as the beat table does, so that a table gives the same beats back. */
  private static Beat beat(long sample, double offset) {
    double inside = sample == 0 || Math.abs(offset) > 0.5 ? 0 : offset;
    return new Beat(sample, BeatClass.Q).withOffset(Math.round(1000 * inside) / 1000.0);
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
  private Beat extreme(int lead, long rough, int sign) {
    long from = Math.max(0, rough - reach);
    long to = Math.min(recording.length(), rough + reach + 1);
    if (lead != bufferedLead || from <= bufferStart || to >= bufferStart + buffer.length) {
      float[][] block = new float[shares.length][];
      block[lead] = buffer;
      bufferedLead = lead;
      bufferStart = Math.max(0, from - 1);
      int count = (int) Math.min(buffer.length, recording.length() - bufferStart);
      recording.read(bufferStart, count, block);
    }
    int best = (int) (rough - bufferStart);
    for (int i = (int) (from - bufferStart); i < to - bufferStart; i++) {
      best = sign * buffer[i] > sign * buffer[best] ? i : best;
    }
    long sample = bufferStart + best;
    return beat(
        sample, sample > 0 && sample + 1 < recording.length() ? vertex(buffer, best, sign) : 0);
  }
}
