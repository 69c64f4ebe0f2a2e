package org.beatj.io.scp;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.beatj.io.ByteWriter;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the reader, and writes a file for other tests. */
public class ScpFormatTest {
  private static final int[][] LEADS = {
    Samples.random(new Random(1), 1, 200, 10)[0], Samples.random(new Random(2), 1, 200, 3)[0]
  };

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("r.scp"), bytes);
  }

  /** Returns 30 samples that keep all of 9 to 12 and 21 to 22, with a beat subtracted around 10. */
  public static ScpFile highlyCompressed(int[] stored) {
    ByteWriter places =
        new ByteWriter().shorts(10, 3, 2).put(2, 0).put(4, 9, 10, 12).put(2, 1).put(4, 0, 21, 0);
    return new ScpFile(stored)
        .standardTable(1)
        .reduced(30, 4, new int[] {9, 50, 100, -50, 5}, places.put(4, 9, 12, 21, 22));
  }

  @Test
  void everyLosslessCodingComesBackAsWritten() throws IOException {
    for (ScpFile scp :
        List.of(
            new ScpFile(LEADS),
            new ScpFile(LEADS).standardTable(0),
            new ScpFile(LEADS).standardTable(1),
            new ScpFile(LEADS).standardTable(2),
            new ScpFile(LEADS).ownTables())) {
      Recording recording = Recordings.open(file(scp.bytes()));
      assertThat(recording).hasToString("200 samples at 500.0 Hz of [V1 (mV), V2 (mV)]");
      assertSamples(recording, Samples.scaled(LEADS, x -> x / 200.0));
      assertThat(recording.startDate()).contains(LocalDate.of(2024, 3, 1));
      assertThat(recording.startTime()).contains(LocalTime.of(8, 15));
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void thinnedSamplesAreSpreadAndTheReferenceBeatIsAddedBack() throws IOException {
    int[] stored = {0, 8, 1, 2, 3, 4, 6, 6, 70, 80, 16, 8};
    int[][] expected = {
      {
        0, 0, 1, 3, 5, 7, 8, 8, 101, 202, -97, 14, 6, 6, 6, 6, 6, 6, 6, 6, 70, 80, 16, 16, 15, 13,
        11, 9, 8, 8
      }
    };
    Recording recording = Recordings.open(file(highlyCompressed(stored).bytes()));
    assertThat(recording.rate()).isEqualTo(500);
    assertSamples(recording, Samples.scaled(expected, x -> x / 200.0));
  }

  @Test
  void changedOrCutSamplesWarn() throws IOException {
    byte[] bytes = new ScpFile(LEADS).standardTable(2).bytes();
    Recording cut = Recordings.open(file(Arrays.copyOf(bytes, bytes.length - 20)));
    assertThat(cut.read(1, 199, 1)).containsExactly(NaN);
    assertThat(cut.warnings()).anyMatch(warning -> warning.contains("fewer samples"));
    assertRefused(file(Arrays.copyOf(bytes, 200)), "cut short");
    bytes[bytes.length - 20] ^= 4;
    assertThat(Recordings.open(file(bytes)).warnings())
        .anyMatch(warning -> warning.contains("checksum"));
  }
}
