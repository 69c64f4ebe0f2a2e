package org.beatj.io.identity;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.beatj.signal.Recording;
import org.beatj.text.Words;

/**
 * Tells one recording from another by its rate, its length and a checksum of each lead.
 *
 * <p>The checksum covers only whether each sample is above, below or equal to the one before, in
 * blocks spread over the recording. So it takes the same few milliseconds for any length, and it
 * survives a renamed file, another unit and another gain. Saved files depend on it: it must never
 * change within a version of the format.
 */
public final class Fingerprint {
  private static final int BLOCKS = 32;
  private static final int BLOCK_SAMPLES = 1024;
  private static final double RATE_TOLERANCE = 1e-6;

  /** The sampling rate in Hz. */
  public final double rate;

  /** The length in samples. */
  public final long length;

  /** Eight hexadecimal digits for each lead. */
  public final List<String> checksums;

  /** Creates a fingerprint as it was saved. */
  public Fingerprint(double rate, long length, List<String> checksums) {
    this.rate = rate;
    this.length = length;
    this.checksums = Collections.unmodifiableList(new ArrayList<>(checksums));
  }

  /** Returns the {@linkplain #ids id} that a recording has by its first lead. */
  public static int id(Recording recording) {
    return of(recording.select(0)).ids().get(0);
  }

  /**
   * Returns a number of nine digits for each lead, any of which stands for the recording in a beat
   * table. Such a number comes unharmed through a spreadsheet.
   */
  public List<Integer> ids() {
    List<Integer> ids = new ArrayList<>();
    for (String checksum : checksums) {
      CRC32 sum = new CRC32();
      sum.update((length + " " + checksum).getBytes(StandardCharsets.UTF_8));
      ids.add((int) (100_000_000 + sum.getValue() % 900_000_000));
    }
    return ids;
  }

  /** Reads a recording's fingerprint. */
  public static Fingerprint of(Recording recording) {
    int leads = recording.leads().size();
    int count = (int) Math.min(BLOCK_SAMPLES, recording.length());
    float[][] block = new float[leads][count];
    CRC32[] sums = new CRC32[leads];
    for (int lead = 0; lead < leads; lead++) {
      sums[lead] = new CRC32();
    }
    for (int i = 0; i < BLOCKS; i++) {
      recording.read((recording.length() - count) * i / (BLOCKS - 1), count, block);
      for (int lead = 0; lead < leads; lead++) {
        sums[lead].update(slopes(block[lead]));
      }
    }
    List<String> checksums = new ArrayList<>();
    for (CRC32 sum : sums) {
      checksums.add(Long.toHexString(sum.getValue() | 1L << 32).substring(1));
    }
    return new Fingerprint(recording.rate(), recording.length(), checksums);
  }

  private static byte[] slopes(float[] samples) {
    byte[] slopes = new byte[samples.length - 1];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] =
          (byte) ((samples[i + 1] > samples[i] ? 1 : 0) | (samples[i + 1] < samples[i] ? 2 : 0));
    }
    return slopes;
  }

  /** Says how another recording differs from this. Leads may be reordered, added or left out. */
  public Optional<String> difference(Fingerprint other) {
    if (length != other.length) {
      return Optional.of("that one has " + length + " samples, and this one " + other.length);
    }
    if (!checksums.containsAll(other.checksums) && !other.checksums.containsAll(checksums)) {
      return Optional.of("that one is as long as this one, but its signal differs");
    }
    if (Math.abs(rate - other.rate) > RATE_TOLERANCE * rate) {
      return Optional.of(
          "that one has the same samples, but at " + hertz(rate) + ", not " + hertz(other.rate));
    }
    return Optional.empty();
  }

  private static String hertz(double rate) {
    return Words.exact(rate) + " Hz";
  }
}
