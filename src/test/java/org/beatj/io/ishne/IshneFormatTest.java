package org.beatj.io.ishne;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the reader, and writes files for other tests. */
public class IshneFormatTest {
  @TempDir Path folder;

  /** Returns a file of 200 Hz and 2.5 microvolts a unit, with the leads II, III, aVR and so on. */
  public static byte[] ishne(int[]... leads) {
    int length = leads[0].length;
    ByteBuffer out = ByteBuffer.allocate(530 + 2 * leads.length * length);
    out.order(ByteOrder.LITTLE_ENDIAN).put("ISHNE1.0".getBytes(StandardCharsets.US_ASCII));
    out.putInt(10, 8).putInt(14, length).putInt(18, 522).putInt(22, 530);
    out.put(28, "Jane_Doe".getBytes(StandardCharsets.US_ASCII));
    out.putShort(156, (short) leads.length).putShort(272, (short) 200);
    for (int lead = 0; lead < leads.length; lead++) {
      out.putShort(158 + 2 * lead, (short) (6 + lead)).putShort(206 + 2 * lead, (short) 2500);
      for (int i = 0; i < length; i++) {
        out.putShort(530 + 2 * (i * leads.length + lead), (short) leads[lead][i]);
      }
    }
    return out.array();
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("r.ecg"), bytes);
  }

  @Test
  void startIsTheDateOfRecordingNotOfBirth() throws IOException {
    byte[] bytes = ishne(new int[] {1, 2, 3});
    ByteBuffer.wrap(bytes, 132, 24)
        .slice()
        .order(ByteOrder.LITTLE_ENDIAN)
        .asShortBuffer()
        .put(new short[] {2, 5, 1951, 17, 4, 2009, 1, 1, 2010, 23, 10, 5});
    Recording recording = Recordings.open(Files.write(folder.resolve("r.ecg"), bytes));
    assertThat(recording.startDate().orElseThrow()).hasToString("2009-04-17");
    assertThat(recording.startTime().orElseThrow()).hasToString("23:10:05");
  }

  @Test
  void samplesComeBackInMillivoltsAndALeadFaultIsMissing() throws IOException {
    Random random = new Random(3);
    for (int leads = 1; leads <= 12; leads++) {
      int[][] stored = Samples.random(random, leads, 1 + random.nextInt(6000), 16);
      stored[0][0] = -32768;
      Recording recording = Recordings.open(file(ishne(stored)));
      assertSamples(recording, Samples.scaled(stored, x -> x == -32768 ? Double.NaN : x / 400.0));
      assertThat(recording.rate()).isEqualTo(200);
      assertThat(recording.leads().get(0)).isEqualTo(new Lead("II", "mV"));
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void lengthMayCountAllLeadsAndACutFileWarns() throws IOException {
    byte[] bytes = ishne(new int[10], new int[10]);
    Recording cut = Recordings.open(file(Arrays.copyOf(bytes, bytes.length - 5)));
    assertThat(cut.length()).isEqualTo(8);
    assertThat(cut.warnings()).singleElement().asString().contains("8 of 10");
    bytes[14] = 20;
    assertThat(Recordings.open(file(bytes)).warnings()).isEmpty();
  }

  @Test
  void badHeaderIsRefused() throws IOException {
    byte[] bytes = ishne(new int[10]);
    assertRefused(file(Arrays.copyOf(bytes, 300)), "cut short within its header");
    bytes[272] = 0;
    assertRefused(file(bytes), "no rate", "--rate");
    bytes[156] = 13;
    assertRefused(file(bytes), "13 leads");
  }
}
