package org.beatj.io.xml;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.BeatJException;

/**
 * Philips' XLI compression, as the Sierra ECG Tools describe it. Each lead is a chunk of 10-bit LZW
 * codes for the high and then the low bytes of its second differences.
 */
final class XliCodec {
  private static final int CHUNK_HEADER = 8;
  private static final int BITS = 10;
  private static final int END = (1 << BITS) - 1;
  private static final int BIAS = 64;

  /** Recorders may store a few samples past the stated duration. */
  private static final int SPARE_SAMPLES = 2000;

  private XliCodec() {}

  /**
   * Returns up to so many leads.
   *
   * @param limbs whether the first six are the limb leads, of which the last four are stored as
   *     their departure from what I and II give
   */
  static List<short[]> decode(ByteBuffer chunks, int count, int length, boolean limbs) {
    List<short[]> leads = new ArrayList<>();
    while (leads.size() < count && chunks.remaining() > CHUNK_HEADER) {
      int size = chunks.getInt();
      short first = chunks.getShort(chunks.position() + 2);
      int start = chunks.position() + 4;
      if (size < 0 || size > chunks.limit() - start) {
        break;
      }
      byte[] bytes = expand(chunks.array(), start, start + size, 2 * (length + SPARE_SAMPLES));
      leads.add(integrate(bytes, first));
      chunks.position(start + size);
    }
    if (limbs && leads.size() >= 6) {
      restoreLimbs(leads);
    } else if (limbs && leads.size() > 2) {
      leads.subList(2, leads.size()).clear();
    }
    return leads;
  }

  /** Each new code stands for a string and the byte after it, which lie in the output already. */
  private static byte[] expand(byte[] packed, int start, int end, int most) {
    byte[] out = new byte[most];
    int[] starts = new int[END];
    int[] lengths = new int[END];
    int codes = 256;
    int size = 0;
    for (long bit = 8L * start; bit + BITS <= 8L * end; bit += BITS) {
      int at = (int) (bit / 8);
      int code = ((packed[at] & 0xFF) << 8 | packed[at + 1] & 0xFF) >> (6 - bit % 8) & END;
      if (code == END) {
        break;
      }
      int length = code < 256 ? 1 : lengths[code];
      if (code >= codes || size + length > most) {
        throw new BeatJException("Its compressed samples are damaged.");
      }
      for (int i = 0; i < length; i++) {
        out[size + i] = code < 256 ? (byte) code : out[starts[code] + i];
      }
      if (codes < END) {
        starts[codes] = size;
        lengths[codes++] = length + 1;
      }
      size += length;
    }
    return Arrays.copyOf(out, size + size % 2);
  }

  /** The first two values are samples. Each later one is the difference for the sample after. */
  private static short[] integrate(byte[] bytes, short first) {
    short[] samples = new short[bytes.length / 2];
    int difference = first;
    for (int i = 0; i < samples.length; i++) {
      short stored = (short) (bytes[i] << 8 | bytes[samples.length + i] & 0xFF);
      if (i < 2) {
        samples[i] = stored;
      } else {
        samples[i] = (short) (2 * samples[i - 1] - samples[i - 2] - difference);
        difference = stored - BIAS;
      }
    }
    return samples;
  }

  private static void restoreLimbs(List<short[]> leads) {
    short[] one = leads.get(0);
    short[] two = leads.get(1);
    if (leads.stream().limit(6).anyMatch(lead -> lead.length != one.length)) {
      throw new BeatJException("Its compressed samples are damaged: the leads differ in length.");
    }
    for (int i = 0; i < one.length; i++) {
      int three = two[i] - one[i] - leads.get(2)[i];
      leads.get(2)[i] = (short) three;
      leads.get(3)[i] = (short) (-(one[i] + two[i]) / 2 - leads.get(3)[i]);
      leads.get(4)[i] = (short) ((one[i] - three) / 2 - leads.get(4)[i]);
      leads.get(5)[i] = (short) ((two[i] + three) / 2 - leads.get(5)[i]);
    }
  }
}
