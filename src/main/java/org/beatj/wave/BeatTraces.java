package org.beatj.wave;

import org.beatj.beat.Species;
import org.beatj.beat.WaveMarks;
import org.beatj.signal.Recording;

/** Gives the traces of beats in order of time, from one read for many. It serves one thread. */
final class BeatTraces {
  private static final int BLOCK = 1 << 15;

  /** A human's seconds around the marks that a measure may look at. */
  private static final double MARGIN = 0.1;

  private final Recording recording;
  private final Species species;
  private final float[][] block;
  private long start;
  private long end;

  BeatTraces(Recording recording, Species species) {
    this.recording = recording;
    this.species = species;
    block = new float[recording.leads().size()][];
  }

  /** Returns a lead's trace of the beat at a sample. */
  MarkedTrace trace(int lead, long sample, WaveMarks marks) {
    long margin = (long) (MARGIN * species.waveScale() * recording.rate()) + 2;
    long from = Math.max(0, sample + marks.first() - margin);
    long to = Math.min(recording.length(), sample + marks.last() + margin);
    if (from < start || to > end) {
      start = from;
      end = Math.min(recording.length(), to + BLOCK);
      for (int i = 0; i < block.length; i++) {
        block[i] = new float[(int) (end - start)];
      }
      recording.read(start, (int) (end - start), block);
    }
    return new MarkedTrace(
        block[lead],
        (int) (sample - start),
        marks,
        recording.leads().get(lead),
        recording.rate(),
        species);
  }
}
