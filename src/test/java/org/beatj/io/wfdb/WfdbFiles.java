package org.beatj.io.wfdb;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes WFDB records from the specification, without the reader's code. */
public final class WfdbFiles {
  private WfdbFiles() {}

  /** Writes a record of 360 Hz with a gain of 200 and a baseline of 3, and returns its header. */
  public static Path write(Path folder, String name, int format, int[]... leads)
      throws IOException {
    StringBuilder header = new StringBuilder();
    header.append("%s %d 360 %d\n".formatted(name, leads.length, leads[0].length));
    int[] interleaved = new int[leads.length * leads[0].length];
    for (int lead = 0; lead < leads.length; lead++) {
      int[] samples = leads[lead];
      header.append(
          "%s.dat %d 200(3)/mV 12 0 %d %d 0 V%d\n"
              .formatted(name, format, samples[0], (short) Arrays.stream(samples).sum(), lead + 1));
      for (int i = 0; i < samples.length; i++) {
        interleaved[i * leads.length + lead] =
            format == 8 ? samples[i] - samples[Math.max(0, i - 1)] : samples[i];
      }
    }
    Files.write(folder.resolve(name + ".dat"), encode(format, interleaved));
    return Files.writeString(folder.resolve(name + ".hea"), header);
  }

  /** Packs numbers in a signal format. */
  public static byte[] encode(int format, int... values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int group = format == 212 ? 2 : format > 300 ? 3 : 1;
    int[] padded = Arrays.copyOf(values, values.length + 2);
    for (int i = 0; i < values.length; i += group) {
      int a = padded[i];
      int b = padded[i + 1];
      int c = padded[i + 2];
      int left = Math.min(group, values.length - i);
      switch (format) {
        case 8 -> put(out, a, 1);
        case 80 -> put(out, a + 128, 1);
        case 160 -> put(out, a + 32768, 2);
        case 61 -> put(out, Short.reverseBytes((short) a), 2);
        case 212 -> put(out, a & 0xFFF | (b & 0xF00) << 4 | (b & 0xFF) << 16, left + 1);
        case 310 ->
            put(
                out,
                (a & 0x3FF) << 1 | (c & 0x1F) << 11 | (b & 0x3FF) << 17 | (c & 0x3E0) << 22,
                left == 1 ? 2 : 4);
        case 311 -> put(out, a & 0x3FF | (b & 0x3FF) << 10 | (c & 0x3FF) << 20, left + 1);
        default -> put(out, a, format / 8);
      }
    }
    return out.toByteArray();
  }

  private static void put(ByteArrayOutputStream out, int word, int bytes) {
    for (int i = 0; i < bytes; i++) {
      out.write(word >> 8 * i);
    }
  }
}
