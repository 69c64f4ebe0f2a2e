package org.beatj.io.wav;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the reader, mostly against Java's own writer, and writes files for other tests. */
public class WavFormatTest {
  @TempDir Path folder;

  /** Returns a PCM file of 1000 Hz. */
  public static byte[] wav(int bits, int[]... leads) throws IOException {
    ByteArrayOutputStream pcm = new ByteArrayOutputStream();
    for (int i = 0; i < leads[0].length; i++) {
      for (int[] lead : leads) {
        for (int shift = 0; shift < bits; shift += 8) {
          pcm.write(lead[i] >> shift);
        }
      }
    }
    AudioFormat format = new AudioFormat(1000, bits, leads.length, true, false);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(pcm.toByteArray()), format, leads[0].length),
        AudioFileFormat.Type.WAVE,
        out);
    return out.toByteArray();
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("r.wav"), bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"00010000", "00000001"})
  void bigEndianExtensibleFileIsRead(String subformat) throws IOException {
    String hex =
        "524946580000004257415645666d742000000028fffe0001000001680000043800030018001600180000000"
            + ("4" + subformat + "00001000800000aa00389b71")
            + "6461746100000006400000e00000";
    assertSamples(Recordings.open(file(HexFormat.of().parseHex(hex))), new float[] {0.5f, -0.25f});
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16, 24, 32})
  void pcmComesBackAsAShareOfFullScale(int bits) throws IOException {
    Random random = new Random(bits);
    for (int leads = 1; leads <= 3; leads++) {
      int[][] stored = Samples.random(random, leads, 1 + random.nextInt(30_000), bits);
      Recording recording = Recordings.open(file(wav(bits, stored)));
      assertSamples(recording, Samples.scaled(stored, x -> Math.scalb((double) x, 1 - bits)));
      assertThat(recording.rate()).isEqualTo(1000);
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Extensible floating point, after a chunk of odd length.
        "52494646 00000000 57415645 4c495354 01000000 0000 666d7420 28000000 feff 0100 f4010000"
            + " d0070000 0400 2000 1600 2000 00000000 03000000 000010008000 00aa00389b71"
            + " 64617461 08000000 0000003f 000080be",
        // Big-endian.
        "52494658 00000000 57415645 666d7420 00000010 0001 0001 000001f4 000003e8 0002 0010"
            + " 64617461 00000004 4000 e000",
        // RF64, whose size stands in a chunk of its own, with other bytes after the samples.
        "52463634 ffffffff 57415645 64733634 10000000 0000000000000000 0400000000000000 666d7420"
            + " 10000000 0100 0100 f4010000 e8030000 0200 1000 64617461 ffffffff 0040 00e0 1234"
      })
  void rarerKindsAreRead(String hex) throws IOException {
    Recording recording = Recordings.open(file(HexFormat.of().parseHex(hex.replace(" ", ""))));
    assertThat(recording.rate()).isEqualTo(500);
    assertSamples(recording, new float[] {0.5f, -0.25f});
  }

  @Test
  void unfinishedAndCutFilesOpen() throws IOException {
    byte[] bytes = wav(16, new int[100]);
    Recording cut = Recordings.open(file(Arrays.copyOf(bytes, bytes.length - 21)));
    assertThat(cut.length()).isEqualTo(89);
    assertThat(cut.warnings()).singleElement().asString().contains("89 of 100");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(40, 0);
    assertThat(Recordings.open(file(bytes)).length()).isEqualTo(100);
  }

  @Test
  void compressedAndDamagedFilesAreRefused() throws IOException {
    byte[] bytes = wav(16, new int[100]);
    assertRefused(file(Arrays.copyOf(bytes, 38)), "no samples");
    bytes[22] = 0;
    assertRefused(file(bytes), "0 channels");
    bytes[20] = 2;
    assertRefused(file(bytes), "compressed");
  }
}
