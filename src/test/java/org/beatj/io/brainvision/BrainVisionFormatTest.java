package org.beatj.io.brainvision;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.beatj.io.ByteWriter;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In these files a bar ends a line. */
class BrainVisionFormatTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("|", "\r\n"));
  }

  private Path header(String keys) throws IOException {
    return write(
        "r.vhdr",
        "Brain Vision Data Exchange Header File Version 1.0|[Common Infos]|DataFile=$b.eeg|NumberOfChannels=2|SamplingInterval=1953.125|"
            + keys
            + "|[Channel Infos]|Ch1=Fz\\1Cz,,0.5|Ch2=ECG,,,mV|[Comment]|NumberOfChannels=Jane");
  }

  private void assertRead(String keys, ByteWriter data) throws IOException {
    Files.write(folder.resolve("r.eeg"), data.bytes());
    Recording recording = Recordings.open(header(keys));
    assertThat(recording).hasToString("3 samples at 512.0 Hz of [Fz,Cz (µV), ECG (mV)]");
    assertSamples(recording, new float[] {1, 2, 3}, new float[] {7, 8, 9});
    assertThat(recording.warnings()).isEmpty();
  }

  @Test
  void everyLayoutComesBackAsWritten() throws IOException {
    assertRead("BinaryFormat=INT_16", new ByteWriter().shorts(2, 7, 4, 8, 6, 9));
    assertRead(
        "DataOrientation=VECTORIZED|[Binary Infos]|BinaryFormat=INT_32|UseBigEndianOrder=YES",
        new ByteWriter(ByteOrder.BIG_ENDIAN).put(4, 2, 4, 6, 7, 8, 9));
    assertRead(
        "BinaryFormat=IEEE_FLOAT_32",
        new ByteWriter()
            .put(4, IntStream.of(2, 7, 4, 8, 6, 9).mapToLong(Float::floatToIntBits).toArray()));
    assertRead(
        "DataFormat=ASCII|SkipLines=1", new ByteWriter().put("Fz ECG\r\n2,0 7\r\n4 8\r\n6 9"));
    assertRead(
        "DataFormat=ASCII|DataOrientation=VECTORIZED|SkipColumns=1",
        new ByteWriter().put("Fz 2 4 6\nECG 7 8 9\n"));
  }

  @Test
  void markersGiveTheStartAndTheGapsAndAnyPartOpensIt() throws IOException {
    Path header = header("MarkerFile=old name.vmrk");
    Path data =
        Files.write(folder.resolve("r.eeg"), new ByteWriter().shorts(2, 7, 4, 8, 6, 9).bytes());
    Path markers =
        write(
            "r.vmrk",
            "[Marker Infos]|Mk1=New Segment,,1,1,0,20240301081500000000|Mk2=Stimulus,S  1,2,1,0|"
                + "Mk3=New Segment,,3,1,0,20240301081502000000|Mk4=Comment,Tilt\\1 70,3,1,0");
    for (Path part : List.of(header, data, markers)) {
      Recording recording = Recordings.open(part);
      assertThat(recording.read(1, 1023, 2)).containsExactly(NaN, 9);
      assertThat(recording.markers()).hasToString("[S  1@1, Tilt, 70@1024]");
      assertThat(recording.startTime()).contains(LocalTime.of(8, 15));
      assertThat(recording.warnings()).singleElement().asString().contains("r.vmrk is read");
      assertThat(Recordings.files(part)).containsExactly(header, data, markers);
    }
    assertThat(Recordings.list(folder)).containsExactly(header);
  }

  @Test
  void dataFileMustLieInTheHeadersFolder() throws IOException {
    assertRefused(header("DataFile=../r.eeg"), "outside");
    assertRefused(header(""), "r.eeg", "not in the header's folder");
    assertRefused(header("NumberOfChannels=99999"), "limit");
  }

  @Test
  void dateOfZerosIsNoStartAndAStrayByteSpoilsNoUnit() throws IOException {
    Path header = header("MarkerFile=r.vmrk");
    Files.writeString(header, Files.readString(header).replace(",mV", ",µV"));
    Files.write(header, new byte[] {(byte) 0xB5, '\n'}, StandardOpenOption.APPEND);
    Files.write(folder.resolve("r.eeg"), new byte[12]);
    write("r.vmrk", "[Marker Infos]|Mk1=New Segment,,1,1,0," + "0".repeat(20));
    Recording recording = Recordings.open(header);
    assertThat(recording.startTime()).isEmpty();
    assertThat(recording.leads().get(1).unit()).isEqualTo("µV");
    assertRefused(header("[Binary Infos]|SegmentHeaderSize=4"), "other bytes");
  }
}
