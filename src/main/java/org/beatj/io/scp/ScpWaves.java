package org.beatj.io.scp;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.BeatJException;

/** The section of the rhythm or of the reference beat: a scale, and each lead's coded samples. */
final class ScpWaves {
  /** Version 3 may name this coding in place of a section of tables. */
  private static final int STANDARD_TABLE = 2;

  final double microvolts;
  final int microseconds;

  /** Whether the samples between the QRS complexes are thinned out. */
  final boolean bimodal;

  private final int differences;

  /** Null if the samples are plain. */
  private final ScpHuffman huffman;

  private final List<ByteBuffer> leads = new ArrayList<>();

  ScpWaves(ScpSections sections, int section, int leadCount) throws IOException {
    ByteBuffer in = sections.content(section);
    microvolts = in.getChar() / 1000.0;
    microseconds = in.getChar();
    differences = in.get();
    int mode = in.get();
    bimodal = mode == 1;
    if (differences < 0 || differences > 2 || microseconds == 0 || microvolts == 0) {
      throw new BeatJException("The header of its samples is damaged.");
    }
    if (sections.has(ScpSections.HUFFMAN_TABLES)) {
      huffman = ScpHuffman.read(sections.content(ScpSections.HUFFMAN_TABLES));
    } else {
      huffman = mode == STANDARD_TABLE ? ScpHuffman.standard() : null;
    }
    for (ByteBuffer sizes = ScpSections.take(in, 2 * leadCount); leads.size() < leadCount; ) {
      leads.add(ScpSections.take(in, sizes.getChar()));
    }
  }

  /** Returns up to so many samples of a lead, in microvolts. */
  double[] samples(int lead, int most) {
    ByteBuffer bytes = leads.get(lead);
    int[] values =
        huffman != null
            ? huffman.decode(bytes.array(), most)
            : IntStream.range(0, Math.min(most, bytes.limit() / 2))
                .map(i -> bytes.getShort(2 * i))
                .toArray();
    for (int i = differences; differences > 0 && i < values.length; i++) {
      values[i] += differences == 1 ? values[i - 1] : 2 * values[i - 1] - values[i - 2];
    }
    return Arrays.stream(values).mapToDouble(value -> (short) value * microvolts).toArray();
  }
}
