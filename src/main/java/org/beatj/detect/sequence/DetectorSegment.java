package org.beatj.detect.sequence;

import org.beatj.beat.Species;
import org.beatj.prepare.MainsHum;
import org.beatj.prepare.RateReader;
import org.beatj.signal.Recording;

/** Some minutes of all leads of a recording, ready for analysis. Indices count from its padding. */
final class DetectorSegment {
  final LeadEnvelope[] envelopes;

  /** The first real sample. */
  final int start;

  /** The sample after the last real one. */
  final int end;

  /** The time between beats, relative to a human's and in the time of this package. */
  final float pace;

  private final long origin;
  private final double step;

  /** Reads the samples from first up to last, counted as {@link #reader} counts them. */
  DetectorSegment(Recording recording, Species species, long first, long last) {
    RateReader reader = reader(recording, species);
    start = LeadEnvelope.PAD;
    origin = first - LeadEnvelope.PAD;
    step = reader.step();
    end = start + (int) (last - first);
    pace = (float) (species.rhythmScale() / species.waveScale());
    int blocks = (end + LeadEnvelope.PAD + LeadEnvelope.RATE - 1) / LeadEnvelope.RATE;
    float[][] rows = reader.read(origin, blocks * LeadEnvelope.RATE);
    MainsHum hum = new MainsHum(recording.rate(), recording.rate() / step);
    envelopes = new LeadEnvelope[rows.length];
    for (int lead = 0; lead < rows.length; lead++) {
      envelopes[lead] = new LeadEnvelope(rows[lead], start, end, hum);
    }
  }

  static RateReader reader(Recording recording, Species species) {
    return new RateReader(recording, LeadEnvelope.RATE / species.waveScale());
  }

  int frames() {
    return envelopes[0].energy.length;
  }

  /** Returns the position in the recording's own samples of a position in this segment. */
  double toRecording(double position) {
    return (origin + position) * step;
  }

  /** Returns the number of the recording's samples per sample of this segment. */
  double step() {
    return step;
  }

  /** Fills in each lead's share of the say at a frame. A lead without signal there has none. */
  void shares(int frame, float[] shares) {
    float sum = Float.MIN_NORMAL;
    for (int lead = 0; lead < envelopes.length; lead++) {
      shares[lead] = envelopes[lead].isLive(frame) ? envelopes[lead].weight(frame) : 0;
      sum += shares[lead];
    }
    for (int lead = 0; lead < envelopes.length; lead++) {
      shares[lead] /= sum;
    }
  }
}
