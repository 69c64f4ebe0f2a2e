package org.beatj.io.dicom;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.beatj.io.ByteWriter;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DicomFormatTest {
  private static final int[] TWO = {198, 398, Short.MIN_VALUE, -2};
  private static final int[] ONE = {-2, 198, 0, 398};

  private final DicomFile dicom = new DicomFile(DicomFile.EXPLICIT, true);

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("r.dcm"), bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".1", ".2", ".1.99"})
  void rhythmComesWithAllLimbLeadsInEveryTransferSyntax(String syntax) throws IOException {
    for (boolean delimited : new boolean[] {false, true}) {
      Recording recording =
          Recordings.open(
              file(new DicomFile(DicomFile.IMPLICIT + syntax, delimited).ecg(TWO, ONE)));
      assertThat(recording)
          .hasToString(
              "4 samples at 500.0 Hz of [I (mV), II (mV), III (mV), aVR (mV), aVL (mV), aVF (mV)]");
      assertSamples(
          recording,
          new float[] {0, 1, 0.01f, 2},
          new float[] {1, 2, NaN, 0},
          new float[] {1, 1, NaN, -2},
          new float[] {-0.5f, -1.5f, NaN, -1},
          new float[] {-0.5f, 0, NaN, 2},
          new float[] {1, 1.5f, NaN, -1});
      assertThat(recording.markers()).hasToString("[Cough@2]");
      assertThat(recording.startTime().orElseThrow()).hasToString("08:15:00.250");
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void limbLeadsFollowFromAnyTwo() throws IOException {
    Recording recording =
        Recordings.open(
            file(
                dicom.file(
                    dicom.group("", 0, new int[] {61, 62}, new int[] {198}, new int[] {-302}))));
    assertThat(recording.read(0, 0, 1)).containsExactly(1);
    assertThat(recording.read(1, 0, 1)).containsExactly(2);
  }

  @Test
  void groupsOfAPrintedPageGiveWayToTheRhythmStrip() throws IOException {
    byte[] first = dicom.group("", 0, new int[] {2}, ONE);
    byte[] second = dicom.group("", 8, new int[] {3}, ONE);
    Recording page =
        Recordings.open(
            file(dicom.file(first, second, dicom.group("", 0, new int[] {2}, new int[8]))));
    assertThat(page).hasToString("8 samples at 500.0 Hz of [II (mV)]");
    assertThat(page.read(0, 0, 8)).containsOnly(0.01f);
    assertThat(page.warnings()).singleElement().asString().contains("left out");
    assertThat(Recordings.open(file(dicom.file(first, second))).read(1, 3, 2))
        .containsExactly(NaN, 0);
  }

  @Test
  void cutFileOpensAsFarAsItGoes() throws IOException {
    byte[] bytes = dicom.ecg(TWO, ONE);
    Recording recording = Recordings.open(file(Arrays.copyOf(bytes, bytes.length - 22)));
    assertThat(recording.length()).isEqualTo(2);
    assertThat(recording.warnings()).containsExactly("The file is cut short.");
    assertRefused(file(Arrays.copyOf(bytes, 300)), "cut short");
  }

  @Test
  void imageAndMedianBeatAreNoRecordings() throws IOException {
    assertRefused(file(dicom.file()), "image", "no waveform");
    assertThat(Recordings.list(folder)).isEmpty();
    assertRefused(
        file(dicom.file(dicom.group("MEDIAN", 0, new int[] {1}, ONE))), "no rhythm strip");
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    ByteWriter nested = new ByteWriter().put(new DicomFile(DicomFile.IMPLICIT, true).file());
    for (int i = 0; i < 20_000; i++) {
      nested.shorts(0x6001, 1, -1, -1, 0xFFFE, 0xE000, -1, -1);
    }
    assertRefused(file(nested.bytes()), "levels", "limit");
  }
}
