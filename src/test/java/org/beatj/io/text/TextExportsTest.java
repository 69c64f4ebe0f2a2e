package org.beatj.io.text;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests gzip, BIDS and the exports that are no tables, and holds those for other tests. */
public class TextExportsTest {
  /** Spike2's list, with a gap, a slower channel and markers. */
  public static final String SPIKE2 =
      """
      'INFORMATION'~'Jane.smr'~''~~'SUMMARY'
      '1'|'Waveform'|'ECG'|' mV'|256|255.754476|1|0~'31'|'Marker'|'Keyboard'~
      'CHANNEL'|'1'~'Waveform'~'No comment'~'ECG'~' mV'|256~
      'START'|0.00000|0.00391~0.5~-1.5~'GAP'|0.01564|0.00391~2.5|3.5~
      'CHANNEL'|'2'~'RealWave'~''~'Resp'~~'V'|128~'START'|0.00000|0.00782~7~8~9~
      'CHANNEL'|'30'~'TextMark'~''~'Notes'~~0.00400|'????'|1|0|0|0|'Drug on'~
      'CHANNEL'|'31'~'Marker'~''~'Keyboard'~~0.01600|'t???'|116|0|0|0
      """
          .replace('\'', '"')
          .replace('|', '\t')
          .replace('~', '\n');

  /** Withings' table, with two ECGs and a sound. */
  public static final String WITHINGS =
      """
      date,type,format,frequency,size,duration,totalsize,wearposition,signal
      "2024-01-02 10:00:00",1,0,300,2,30,6,1,"4,-5,6"
      "2024-01-01 10:01:00",2,0,4000,2,30,6,1,"9,9,9"
      "2024-01-01 10:00:00",1,0,300,2,30,6,1,"[1, 2, 3]"
      """;

  @TempDir Path folder;

  /** Returns a text gzipped. */
  public static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return name.endsWith(".gz") ? Files.write(file, gzip(text)) : Files.writeString(file, text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", ","})
  void spike2sListHasGapsMarkersAndTheSummarysRate(String delimiter) throws IOException {
    Recording recording = Recordings.open(write("r.txt", SPIKE2.replace("\t", delimiter)));
    assertThat(recording).hasToString("6 samples at 255.754476 Hz of [ECG (mV), Resp (V)]");
    assertThat(recording.read(0, 0, 6)).containsExactly(0.5f, -1.5f, NaN, NaN, 2.5f, 3.5f);
    assertThat(recording.read(1, 0, 6)).startsWith(7).contains(8).endsWith(9);
    assertThat(recording.markers()).hasToString("[Drug on@1, Keyboard t@4]");
    assertRefused(write("r.txt", SPIKE2.replace("-1.5", "Jane")), "Line 17");
  }

  @Test
  void measurementsOfWithingsFollowInOrderOfDate() throws IOException {
    Recording recording = Recordings.open(write("signal.csv", WITHINGS));
    assertThat(recording).hasToString("306 samples at 300.0 Hz of [ECG (uV)]");
    assertThat(recording.read(0, 1, 3)).containsExactly(2, 3, NaN);
    assertThat(recording.read(0, 303, 3)).containsExactly(4, -5, 6);
    assertThat(recording.markers()).hasToString("[Measurement 1@0, Measurement 2@303]");
    String savedAgain =
        "sep=;\nDate; Type; Frequency; Duration; Signal\n2024-01-01; 1.0; 300; 30; \"1,2\"\n";
    assertThat(Recordings.open(write("signal.csv", savedAgain)).read(0, 0, 2))
        .containsExactly(1, 2);
  }

  @Test
  void gzippedTableIsReadAsFarAsItGoes() throws IOException {
    String rows =
        new Random(1).ints(5000, 0, 999).mapToObj(x -> x + "\n").collect(Collectors.joining());
    Path file = write("r.csv.gz", "fs=250\necg\n" + rows);
    write("backup.tar.gz", "\0\1\2");
    assertThat(Recordings.open(file)).hasToString("5000 samples at 250.0 Hz of [ecg]");
    assertThat(Recordings.name(file)).isEqualTo("r");
    assertThat(Recordings.list(folder)).containsExactly(file);
    assertRefused(folder.resolve("backup.tar.gz"), "archive");
    assertRefused(
        write("rr.txt.gz", "# Sampling Rate (Hz):= 1000\n# Labels:= RRI\n" + rows), "RR intervals");

    Recording cut =
        Recordings.open(Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 4000)));
    assertThat(cut.length()).isBetween(1000L, 4000L);
    assertThat(cut.warnings()).contains("The file is cut short.");
  }

  @Test
  void bombIsRefused() throws IOException {
    assertRefused(
        write("r.csv.gz", "fs=250\necg\n" + ("1" + " ".repeat(1000) + "\n").repeat(34_000)),
        "when unpacked");
  }

  @Test
  void bidsRecordingIsDescribedByItsOwnAndInheritedJson() throws IOException {
    write("dataset_description.json", "{}");
    write(
        "task-rest_physio.json",
        "{\"SamplingFrequency\": 50, \"Columns\": [\"cardiac\", \"trigger\"], \"cardiac\": {\"Units\": \"mV\"}}");
    write("task-run_physio.json", "{\"Columns\": [\"other\"]}");
    Path own =
        write(
            "sub-1/func/sub-1_task-rest_physio.json",
            "{\"SamplingFrequency\": 100, \"StartTime\": -0.01}");
    write("sub-1/func/sub-1_task-rest_events.tsv", "onset\tduration\ttrial_type\n0.01\t1\tgo\n");
    Path file = write("sub-1/func/sub-1_task-rest_physio.tsv.gz", "3\t0\nn/a\t0\n4\t1\n1\t0\n");
    Recording recording = Recordings.open(file);
    assertThat(recording).hasToString("4 samples at 100.0 Hz of [cardiac (mV), trigger]");
    assertThat(recording.read(0, 0, 4)).containsExactly(3, NaN, 4, 1);
    assertThat(recording.markers()).hasToString("[go@2]");
    assertThat(Recordings.files(file)).hasSize(4).contains(own);
    assertThat(Recordings.list(file.getParent())).containsExactly(file);

    Files.writeString(own, "{\"Columns\": [\"ecg\"]}");
    assertRefused(file, "names 1 columns");
    Files.writeString(own, "[".repeat(100_000));
    assertRefused(file, "physio.json is damaged");
  }

  @Test
  void spike2sMarkerMayHaveOnlyCharacters() throws IOException {
    String text = SPIKE2.replace("Keyboard", "DigMark").replace("\t116\t0\t0\t0", "");
    assertThat(Recordings.open(write("r.txt", text)).markers())
        .hasToString("[Drug on@1, DigMark t@4]");
  }

  @Test
  void eventsOfBidsAreInherited() throws IOException {
    write("dataset_description.json", "{}");
    write("task-a_physio.json", "{'SamplingFrequency':100,'StartTime':-0.01,'Columns':['ecg']}");
    write("task-a_events.tsv", "onset\tduration\ttrial_type\n0\t1\tgo\n0.02\t1\tn/a\n");
    Path file = write("sub-1/func/sub-1_task-a_physio.tsv.gz", "3\n1\n4\n1\n5\n");
    assertThat(Recordings.open(file).markers()).hasToString("[go@1, event@3]");
    write("sub-1/func/sub-1_task-a_events.tsv", "onset\ttrial_type\n0.01\town\n");
    assertThat(Recordings.open(file).markers()).hasToString("[own@2]");
  }
}
