package org.beatj.io.mat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beatj.analysis.LeadChoice;
import org.beatj.io.ByteWriter;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the reader of MATLAB's HDF5, and writes a file for other tests. */
public class Mat73Test {
  private static final int[][] STORED = Samples.random(new Random(1), 3, 25, 12);

  @TempDir Path folder;

  /** Returns a structure with three leads, their labels and the rate. */
  public static byte[] sample() {
    return sample(2, 10);
  }

  private static byte[] sample(int across, int down) {
    double[][] leads =
        Stream.of(STORED)
            .map(lead -> IntStream.of(lead).asDoubleStream().toArray())
            .toArray(double[][]::new);
    Mat73File mat = new Mat73File();
    long labels = mat.cells(mat.text("I"), mat.text("V5"), mat.text("Resp"));
    long record =
        mat.structure(
            Map.of(
                "data", mat.chunked(leads, across, down), "fs", mat.number(360), "labels", labels));
    return mat.bytes(Map.of("record", record));
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("r.mat"), bytes);
  }

  @ParameterizedTest
  @CsvSource({"1, 7", "2, 10", "3, 25", "2, 25", "3, 1"})
  void matrixComesBackFromChunksOfAnyShape(int across, int down) throws IOException {
    Recording recording = Recordings.open(file(sample(across, down)));
    assertThat(recording).hasToString("25 samples at 360.0 Hz of [I, V5, Resp]");
    assertSamples(recording, Samples.scaled(STORED, x -> x));
  }

  @Test
  void cutFileAndHugeClaimAreRefused() throws IOException {
    byte[] bytes = sample();
    assertRefused(file(Arrays.copyOf(bytes, bytes.length / 2)), "cut short or damaged");
    String sides = new String(new ByteWriter().put(8, 3, 25).bytes(), StandardCharsets.ISO_8859_1);
    int at = new String(bytes, StandardCharsets.ISO_8859_1).indexOf(sides);
    bytes[at + 11] = 0x70;
    assertRefused(file(bytes), "limit");
  }

  @Test
  void versionFieldCountsWhereTheTextSaysSevenZero() throws IOException {
    byte[] bytes = sample();
    bytes["MATLAB 7.".length()] = '0';
    assertSamples(Recordings.open(file(bytes)), Samples.scaled(STORED, x -> x));
  }

  @Test
  void fieldsNamedAfterTheirStructureAreStillChosenByTheirOwnNames() throws IOException {
    Mat73File mat = new Mat73File();
    double[][] lead = {IntStream.of(STORED[0]).asDoubleStream().toArray()};
    long ecg =
        mat.structure(
            Map.of(
                "data",
                mat.chunked(lead, 1, 25),
                "raw",
                mat.chunked(lead, 1, 25),
                "fs",
                mat.number(360)));
    Recording recording = Recordings.open(file(mat.bytes(Map.of("ecg", ecg))));
    assertThat(recording.leads().get(0).name()).isEqualTo("ecg");
    assertThat(LeadChoice.parse("raw,data").resolve(recording.leads())).containsExactly(1, 0);
  }
}
