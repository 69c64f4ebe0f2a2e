package org.beatj.io.mat;

import static java.lang.Float.NaN;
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
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.io.mat.MatFile.Level;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MatFormatTest {
  private static final double[] WAVE = {3, 1, 4, 1, 5};
  private static final float[] READ = {3, 1, 4, 1, 5};

  @TempDir Path folder;

  private static MatFile start(Level level) {
    return new MatFile(level, ByteOrder.LITTLE_ENDIAN);
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("r.mat"), bytes);
  }

  private Recording open(MatFile mat) throws IOException {
    return Recordings.open(file(mat.bytes()));
  }

  @ParameterizedTest
  @EnumSource
  void matrixComesBackWhicheverSideIsTime(Level level) throws IOException {
    Random random = new Random(level.ordinal());
    for (int round = 0; round < 12; round++) {
      int leads = 1 + random.nextInt(4);
      int length = 50 + random.nextInt(round == 0 ? 20_000 : 200);
      int[][] stored = Samples.random(random, leads, length, 20);
      boolean tall = round % 2 == 0;
      double[] values = new double[leads * length];
      Arrays.setAll(
          values, i -> tall ? stored[i / length][i % length] : stored[i % leads][i / leads]);
      ByteOrder order = round % 4 < 2 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      Recording recording =
          open(
              new MatFile(level, order)
                  .matrix("beats", 1, 7, 20, 31)
                  .matrix("x", tall ? length : leads, values)
                  .matrix("Fs", 1, 360));
      assertSamples(recording, Samples.scaled(stored, x -> x));
      assertThat(recording.rate()).isEqualTo(360);
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void vectorsOfOneLengthAreLeadsAndTimeIsNone() throws IOException {
    Recording recording =
        open(
            start(Level.COMPRESSED)
                .matrix("t", 1, 0, 0.004, 0.008, 0.02, 0.024)
                .matrix("ecg_mV", 5, WAVE)
                .matrix("resp", 1, WAVE));
    assertThat(recording.rate()).isEqualTo(250);
    assertThat(recording.leads()).containsExactly(new Lead("ecg", "mV"), new Lead("resp", ""));
    float[] gapped = {3, 1, 4, NaN, NaN, 1, 5};
    assertSamples(recording, gapped, gapped);
  }

  @Test
  void structureAndBiopacsExportAreUnderstood() throws IOException {
    Recording nested = open(start(Level.V5).put("ECG", Map.of("data", WAVE, "fs", 500)));
    assertThat(nested.rate()).isEqualTo(500);
    assertSamples(nested, READ);

    Recording biopac =
        open(
            start(Level.V5)
                .matrix("data", 3, 3, 1, 4, 1, 5, 2)
                .matrix("isi", 1, 0.5)
                .text("isi_units", "ms")
                .text("labels", "ECG100C", "EDA    ")
                .text("units", "mV", "µS"));
    assertThat(biopac.rate()).isEqualTo(2000);
    assertThat(biopac.leads()).containsExactly(new Lead("ECG100C", "mV"), new Lead("EDA", "µS"));
  }

  @Test
  void missingOrContradictoryRateIsAskedFor() throws IOException {
    MatFile mat = start(Level.V4).matrix("val", 1, WAVE);
    assertRefused(file(mat.bytes()), "fs", "--rate");
    assertSamples(Recordings.open(file(mat.bytes()), OptionalDouble.of(250)), READ);
    assertRefused(file(mat.matrix("fs", 1, 250).matrix("rate", 1, 500).bytes()), "--rate");
  }

  @Test
  void headerBesideItMakesItAWfdbRecord() throws IOException {
    Path file = file(start(Level.V4).matrix("val", 1, WAVE).bytes());
    Path header = Files.writeString(folder.resolve("r.hea"), "r 1 300\nr.mat 16+24 1000\n");
    assertThat(Recordings.open(file).rate()).isEqualTo(300);
    assertThat(Recordings.list(folder)).containsExactly(header);
  }

  @ParameterizedTest
  @EnumSource
  void cutFileOpensAsFarAsItGoes(Level level) throws IOException {
    double[] values = new Random(1).doubles(1000).toArray();
    byte[] bytes = start(level).matrix("fs", 1, 250).matrix("ecg", 1, values).bytes();
    Recording recording = Recordings.open(file(Arrays.copyOf(bytes, bytes.length / 2)));
    assertThat(recording.length()).isBetween(400L, 500L);
    assertThat(recording.read(0, 399, 1)).containsExactly((float) values[399]);
    assertThat(recording.warnings()).containsExactly("The file is cut short.");
  }

  @Test
  void otherContentIsRefusedWithItsCause() throws IOException {
    byte[] absurd = start(Level.V4).matrix("x", 1, WAVE).bytes();
    ByteBuffer.wrap(absurd).putInt(4, 0xFFFFFF7F).putInt(8, 0xFFFFFF7F);
    assertRefused(file(absurd), "limit");
    assertRefused(file(start(Level.V5).matrix("fs", 1, 250).bytes()), "no real vector or matrix");
    assertRefused(
        file(start(Level.V5).matrix("data", 1, WAVE).matrix("datastart", 2, 1, 3).bytes()),
        "LabChart");
    byte[] hdf = Arrays.copyOf("MATLAB 7.3 MAT-file".getBytes(StandardCharsets.US_ASCII), 600);
    assertRefused(file(hdf), "7.3", "damaged");
  }
}
