package org.beatj.io.biopac;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Random;
import org.beatj.io.ByteWriter;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the reader, and writes files for other tests. */
public class AcqFormatTest {
  private static final int[] ECG = Samples.random(new Random(1), 1, 41, 12)[0];
  private static final String[] NAMES = {"EDA", "ECG", "Resp"};
  private static final int[] DIVIDERS = {1, 2, 8};
  private static final int[] COUNTS = {83, 41, 10};
  private static final long MADE = 1_700_000_000_000L;

  @TempDir Path folder;

  /**
   * Returns a file of 2000 ticks a second: a channel of doubles at each, an ECG at every second and
   * breathing at every eighth, whose last sample is left out. A segment may start at tick 40.
   */
  public static byte[] acq(int revision, ByteOrder order, boolean compressed, boolean appended) {
    boolean old = revision < 61;
    ByteWriter out =
        new ByteWriter(order).put(2, 0).put(4, revision, 1944).shorts(3, 0, 0).doubles(0.5);
    out.padTo(old ? 1936 : 972).put(4, compressed ? 1 : 0).padTo(1944);
    if (revision >= 124) {
      out.put(4, 40).put(new byte[36]);
    }
    for (int i = 0; i < 3; i++) {
      int at = out.size();
      out.put(4, 256)
          .put(2, i)
          .put(NAMES[i])
          .padTo(at + 68)
          .put(i == 0 ? "µS" : "mV")
          .padTo(at + 88);
      out.put(4, COUNTS[i])
          .doubles(0.5, 1)
          .padTo(at + (old ? 250 : 152))
          .put(2, DIVIDERS[i])
          .padTo(at + 256);
    }
    out.put(old ? 2 : 4, 12).put(new byte[old ? 10 : 8 + revision % 3]).shorts(8, 1, 2, 2, 2, 2);
    if (!compressed) {
      interleave(out);
    }
    out.put(4, 0, old ? 3 : 4);
    if (!old) {
      marker(out, revision, 5, "defl", "");
    }
    marker(out, revision, 0, "apnd", "Segment 1");
    marker(out, revision, 40, appended ? "apnd" : "flag", appended ? "Segment 2" : "Tilt");
    marker(out, revision, 60, "flag", "Drug");
    out.put("The journal of Jane Doe");
    if (compressed) {
      pack(out);
    }
    return out.bytes();
  }

  private static void interleave(ByteWriter out) {
    for (int tick = 0; tick < COUNTS[0]; tick++) {
      for (int i = 0; i < 3; i++) {
        if (tick % DIVIDERS[i] == 0 && tick / DIVIDERS[i] < COUNTS[i]) {
          sample(out, i, tick / DIVIDERS[i]);
        }
      }
    }
  }

  private static void pack(ByteWriter out) {
    for (int i = 0; i < 3; i++) {
      ByteWriter plain = new ByteWriter();
      for (int index = 0; index < COUNTS[i]; index++) {
        sample(plain, i, index);
      }
      byte[] packed = plain.deflated(false);
      out.put(new byte[44])
          .put(4, NAMES[i].length(), 0, plain.size(), packed.length)
          .put(NAMES[i])
          .put(packed);
    }
  }

  private static void sample(ByteWriter out, int channel, int index) {
    if (channel == 0) {
      out.doubles(index);
    } else {
      out.put(2, channel == 1 ? ECG[index] : index);
    }
  }

  private static void marker(ByteWriter out, int revision, int tick, String type, String text) {
    out.put(4, tick);
    if (revision < 61) {
      out.shorts(0, 0, 0, text.length());
    } else {
      out.put(4, 0).put(2, -1).put(type);
      out.put(
          8,
          Arrays.copyOf(
              new long[] {MADE + 2 * tick}, revision >= 128 ? 2 : revision >= 121 ? 1 : 0));
      out.put(2, text.length() + 1);
    }
    out.put(text + "\0");
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("r.acq"), bytes);
  }

  @ParameterizedTest
  @ValueSource(ints = {41, 45, 68, 84, 108, 121, 124, 132})
  void channelsOfDifferentRatesComeAtTheEcgs(int revision) throws IOException {
    float[][] expected = new float[3][ECG.length];
    for (int i = 0; i < ECG.length; i++) {
      expected[0][i] = 2 * i;
      expected[1][i] = ECG[i] / 2f + 1;
      expected[2][i] = i < 40 ? i / 4 / 2f + 1 : NaN;
    }
    for (int kind = 0; kind < 4; kind++) {
      ByteOrder order = kind % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      Recording recording = Recordings.open(file(acq(revision, order, kind > 1, false)));
      assertThat(recording)
          .hasToString("41 samples at 1000.0 Hz of [EDA (µS), ECG (mV), Resp (mV)]");
      assertSamples(recording, expected);
      assertThat(recording.markers()).hasToString("[Segment 1@0, Tilt@20, Drug@30]");
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void segmentsLieAtTheirTimesOrAreJoinedWithAWarning() throws IOException {
    Recording dated = Recordings.open(file(acq(132, ByteOrder.BIG_ENDIAN, false, true)));
    assertThat(dated.markers()).hasToString("[Segment 1@0, Segment 2@80, Drug@90]");
    assertThat(dated.read(1, 79, 2)).containsExactly(NaN, ECG[20] / 2f + 1);
    assertThat(dated.startTime())
        .contains(Instant.ofEpochMilli(MADE).atZone(ZoneId.systemDefault()).toLocalTime());
    Recording joined = Recordings.open(file(acq(42, ByteOrder.LITTLE_ENDIAN, false, true)));
    assertThat(joined.length()).isEqualTo(41);
    assertThat(joined.warnings()).singleElement().asString().contains("2 segments");
  }

  @Test
  void cutFileOpensAsFarAsItGoes() throws IOException {
    byte[] bytes = acq(45, ByteOrder.LITTLE_ENDIAN, false, false);
    assertThat(Recordings.open(Files.write(folder.resolve("lesson-L05"), bytes)).length())
        .isEqualTo(41);
    Recording recording = Recordings.open(file(Arrays.copyOf(bytes, 2736 + 5 * 74)));
    assertThat(recording.length()).isEqualTo(20);
    assertThat(recording.warnings()).containsExactly("The file is cut short.");
    assertRefused(file(Arrays.copyOf(bytes, 2000)), "cut short within its header");
    assertRefused(file(new byte[3000]), "AcqKnowledge");
  }

  @Test
  void claimOfGigabytesIsRefusedBeforeUnpacking() throws IOException {
    byte[] bytes = acq(45, ByteOrder.BIG_ENDIAN, true, false);
    ByteBuffer.wrap(bytes).putInt(1944 + 88, Integer.MAX_VALUE);
    assertRefused(file(bytes), "when unpacked", "limit");
  }
}
