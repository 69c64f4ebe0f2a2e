package org.beatj.io.saved;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.CRC32;
import org.beatj.signal.Recording;

/**
 * Tells one recording from another by its rate, its length and a checksum of each lead.
 *
 * <p>The checksum covers only whether each sample is above, below or equal to the one before, in
 * blocks spread over the recording. So it takes the same few milliseconds for any length, and it
 * survives a renamed file, another unit and another gain. Saved files depend on it: it must never
 * change within a version of the format.
 */
final class Fingerprint {
  private static final int BLOCKS = 32;
  private static final int BLOCK_SAMPLES = 1024;
  private static final double RATE_TOLERANCE = 1e-6;

  final double rate;
  final long length;
  final List<String> checksums;

  Fingerprint(double rate, long length, List<String> checksums) {
    this.rate = rate;
    this.length = length;
    this.checksums = Collections.unmodifiableList(new ArrayList<>(checksums));
  }

  static Fingerprint of(Recording recording) {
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
      checksums.add(String.format(Locale.ROOT, "%08x", sum.getValue()));
    }
    return new Fingerprint(recording.rate(), recording.length(), checksums);
  }

  private static byte[] slopes(float[] samples) {
    byte[] slopes = new byte[samples.length - 1];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = (byte) (samples[i + 1] > samples[i] ? 1 : samples[i + 1] < samples[i] ? 2 : 0);
    }
    return slopes;
  }

  /** Says how another recording differs from this. Leads may be reordered, added or left out. */
  Optional<String> difference(Fingerprint other) {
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
    return BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString() + " Hz";
  }
}
