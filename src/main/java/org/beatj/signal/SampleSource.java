package org.beatj.signal;

/** Supplies the samples of a {@link Recording} on demand. It must be safe for several threads. */
@FunctionalInterface
public interface SampleSource {
  /**
   * Reads a block of samples in the leads' physical units, with NaN where a sample is missing.
   *
   * @param start the first sample; the block lies wholly inside the recording
   * @param count the number of samples of each lead
   * @param block a row for each lead, to be filled from index 0, or null for a lead not wanted
   * @throws org.beatj.BeatJException if the samples can't be read
   */
  void read(long start, int count, float[][] block);
}
