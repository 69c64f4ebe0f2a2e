package org.beatj.io.mat;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests structures, cells and the exports of recorders, and writes those for other tests. */
public class MatExportsTest {
  private static final double[] ECG = new Random(1).doubles(600).toArray();
  private static final double[] OTHER = new Random(2).doubles(900).toArray();

  @TempDir Path folder;

  private static MatFile start() {
    return new MatFile(MatFile.Level.V5, ByteOrder.LITTLE_ENDIAN);
  }

  private Path file(MatFile mat) throws IOException {
    return Files.write(folder.resolve("r.mat"), mat.bytes());
  }

  private Recording open(MatFile mat) throws IOException {
    return Recordings.open(file(mat));
  }

  /** Returns two blocks, of which the first starts at noon and the second lacks the pulse. */
  public static MatFile labChart(double secondBlock) {
    return start()
        .put("data", new int[] {7, 8, 1, 2, 3, 4, 5, 6})
        .matrix("datastart", 2, 1, 3, -1, 7)
        .matrix("dataend", 2, 2, 6, -1, 8)
        .matrix("samplerate", 2, 50, 100, 0, 100)
        .matrix("scaleunits", 2, 1, 2, 1, 0.001)
        .matrix("scaleoffset", 2, 0, 1, 0, 0)
        .text("titles", "Pulse", "ECG  ")
        .text("unittext", "V ", "mV")
        .matrix("unittextmap", 2, 1, 2, -1, 1)
        .matrix("blocktimes", 1, 739_000.5, secondBlock)
        .matrix("tickrate", 2, 100, 100)
        .matrix("com", 2, -1, 2, 1, 2, 3, 1, 1, 1, 2, 1)
        .text("comtext", "Drug", "Rest");
  }

  /** Returns an ECG in integers that starts late, a faster EMG, and a key that was pressed. */
  public static MatFile spike2() {
    return start()
        .put("file", Map.of("name", "Jane.smr", "start", new double[] {2024, 3, 1, 8, 15, 0}))
        .put(
            "Jane_Ch1",
            Map.of(
                "title",
                "EMG",
                "interval",
                0.001,
                "start",
                0,
                "units",
                "V",
                "values",
                new double[] {0, 1, 2, 3, 4, 5, 6}))
        .put(
            "Jane_Ch2",
            Map.of(
                "title",
                "",
                "interval",
                0.002,
                "start",
                0.002,
                "units",
                "mV",
                "scale",
                0.5,
                "offset",
                1,
                "values",
                new int[] {2, 4, 6}))
        .put(
            "Jane_Ch31",
            Map.of(
                "title",
                "Keyboard",
                "times",
                0.004,
                "codes",
                new double[][] {{'d'}, {0}, {0}, {0}}));
  }

  @Test
  void labChartsBlocksLieAtTheirTimesWithTheirComments() throws IOException {
    Recording recording = open(labChart(739_000.5 + 0.06 / 86_400));
    assertThat(recording).hasToString("8 samples at 100.0 Hz of [Pulse (V), ECG (mV)]");
    assertSamples(
        recording,
        new float[] {7, 7, 8, 8, NaN, NaN, NaN, NaN},
        new float[] {4, 6, 8, 10, NaN, NaN, 5, 6});
    assertThat(recording.markers()).hasToString("[Rest@3, Drug@7]");
    assertThat(recording.startDate()).contains(LocalDate.of(2023, 4, 24));
    assertThat(recording.startTime()).contains(LocalTime.NOON);
    assertThat(recording.warnings()).isEmpty();

    Recording monthsLater = open(labChart(739_100));
    assertThat(monthsLater.length()).isEqualTo(106);
    assertThat(monthsLater.warnings()).singleElement().asString().contains("1 s");
  }

  @Test
  void spike2sChannelsKeepTheirOwnRatesAndStarts() throws IOException {
    Recording recording = open(spike2());
    assertThat(recording).hasToString("3 samples at 500.0 Hz of [EMG (V), Ch2 (mV)]");
    assertSamples(recording, new float[] {2, 4, 6}, new float[] {2, 3, 4});
    assertThat(recording.markers()).hasToString("[Keyboard d@1]");
    assertThat(recording.startTime().orElseThrow()).hasToString("08:15:00.002");
  }

  @Test
  void whatAnExportHoldsBeyondTheRecordingWarns() throws IOException {
    double[] times = {0, 0.002, 5};
    Map<String, Object> paused =
        Map.of("title", "ECG", "interval", 0.002, "values", new double[3], "times", times);
    assertThat(open(start().put("Ch1", paused)).warnings())
        .singleElement()
        .asString()
        .contains("gaps");
    MatFile blocks = start().put("data_block1", OTHER).put("data_block2", ECG).put("fs", 500);
    assertThat(open(blocks).warnings()).singleElement().asString().contains("1 more signal");
  }

  @Test
  void namesComeFromCellsHeadersAndArraysOfStructures() throws IOException {
    double[][] data = {ECG, ECG};
    List<String> names = List.of("PPG", "II");
    Map<?, ?>[] places = {Map.of("labels", "PPG"), Map.of("labels", "II")};
    Map<?, ?>[] channels = {
      Map.of("name", "PPG", "data", ECG, "fs", 500), Map.of("name", "II", "data", ECG, "fs", 500)
    };
    for (MatFile mat :
        List.of(
            start().put("data", data).put("fs", 500).put("labels", names),
            start().put("signal", data).put("header", Map.of("freq", 500, "desc", names)),
            start().put("EEG", Map.of("data", data, "srate", 500, "chanlocs", places)),
            start()
                .put("d", Map.of("trial", List.of((Object) data), "fsample", 500, "label", names)),
            start().put("channels", channels),
            start().put("channels", List.of(channels)))) {
      assertThat(open(mat)).hasToString("600 samples at 500.0 Hz of [PPG, II]");
    }
    assertThat(open(start().put("x", data).put("fs", 500).put("units", List.of("", "mV"))).leads())
        .hasToString("[Lead 1, Lead 2 (mV)]");
  }

  @Test
  void ecgIsFoundByItsStructureAndHasThatOnesRate() throws IOException {
    MatFile other = start().put("bp", Map.of("data", OTHER, "fs", 125));
    assertThat(open(other.put("ecg", Map.of("v", ECG, "fs", 360))))
        .hasToString("600 samples at 360.0 Hz of [ecg]");
    assertRefused(
        file(start().put("bp", Map.of("data", OTHER, "fs", 125)).put("ecg", ECG)), "--rate");
  }

  @Test
  void heartRateIsNoSamplingRate() throws IOException {
    assertThat(open(start().put("ecg", ECG).put("ecg_rate", 72).put("fs", 360)).rate())
        .isEqualTo(360);
    assertThat(open(start().put("ecg", ECG).put("ecg_fs", 250).put("fs", 25)).rate())
        .isEqualTo(250);
    assertRefused(file(start().put("ecg", ECG).put("ecg_rate", 72)), "--rate");
    assertRefused(file(start().put("ecg", ECG).put("ecg_rate", 500).put("fs", 125)), "--rate");
    assertThat(open(start().put("ecg", ECG).put("ecg_rate", 500)).warnings())
        .singleElement()
        .asString()
        .contains("500 is taken as the sampling rate");
  }

  @Test
  void subjectsInAnArrayAreNoLeadsAndKeepTheirNames() throws IOException {
    Map<?, ?> subject = Map.of("name", "Jane Doe", "data", ECG, "fs", 500);
    Recording recording = open(start().put("subjects", new Map<?, ?>[] {subject, subject}));
    assertThat(recording.leads()).hasToString("[data]");
    assertThat(recording.warnings()).singleElement().asString().contains("1 more signal");
    assertThat(open(start().put("s", subject)).leads()).hasToString("[data]");
  }
}
