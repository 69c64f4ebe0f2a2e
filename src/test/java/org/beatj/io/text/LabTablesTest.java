package org.beatj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.io.Recordings;
import org.beatj.signal.Lead;
import org.beatj.signal.Marker;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names, markers and start times as loggers write them. In a header, a tilde ends a line. */
class LabTablesTest {
  @TempDir Path folder;

  private Path file(String header, int rows, IntFunction<String> row) throws IOException {
    String body = IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n"));
    return Files.writeString(
        folder.resolve("r.txt"), (header + "~" + body + "~").replace('~', '\n'));
  }

  private Recording open(String header, IntFunction<String> row) throws IOException {
    return Recordings.open(file(header, 300, row));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[Header]~Channel #: 1~Label: I~Range: 5mv~Channel #: 2~Label: CS 1-2~[Data]|[I, CS 1-2]",
        "# Units:= mV mmHg~# Labels:= ECG ABP|[ECG (mV), ABP (mmHg)]",
        "Ch1 name = II~Ch1 unit = uV~Ch2 name = Resp belt~Ch2 unit = V|[II (uV), Resp belt (V)]",
        "Channel labels: Chest A, Chest B|[Chest A, Chest B]",
        "EXG Channel 0, Digital Channel 0 (D11)|[EXG Channel 0, Digital Channel 0 (D11)]",
        "S_Accel_X,S_ECG_LL-RA~no_units,no_units|[S_Accel_X, S_ECG_LL-RA]",
        "Dev,Dev~Accel X,ECG LL-RA~RAW,CAL~no_units,mVolts|[Accel X, ECG LL-RA (mVolts)]",
        "Name: Jane Doe~Label: I~Label: II~Label: III|[Lead 1, Lead 2]"
      })
  void namesComeFromRowsOrKeys(String header, String leads) throws IOException {
    assertThat(open("fs=250~" + header, i -> i % 7 + ".5," + i % 5).leads()).hasToString(leads);
  }

  @Test
  void wideRowOfNamesMayHaveSpacesAfterItsCommas() throws IOException {
    String names = "fs=250~ECG, Other, Other, Other, Spare, Spare, Accel X";
    assertThat(open(names, i -> i % 7 + ".5, 0, 0, 0, 0, 0, 1").leads())
        .startsWith(new Lead("ECG", ""))
        .endsWith(new Lead("Accel X", ""));
  }

  @ParameterizedTest
  @CsvSource({"ECG, Heart Rate", "ecg_raw, ACC", "raw, hr", "ECG, ECG heart rate"})
  void rowsOfOtherDataAreNoSamples(String samples, String other) throws IOException {
    Recording recording =
        open(
            "time,source,value",
            i -> {
              String row = i / 250.0 + "," + samples + "," + i % 7;
              return i % 50 == 3 ? row + "~" + i / 250.0 + "," + other + ",72" : row;
            });
    assertThat(recording.length()).isEqualTo(300);
    assertThat(recording.rate()).isEqualTo(250);
    assertThat(recording.read(0, 0, 300)).doesNotContain(72);
    assertThat(recording.warnings()).singleElement().asString().contains("other data");
    Recording counted =
        open("time,source,value", i -> i / 250.0 + "," + (i % 50 == 3 ? other : samples) + ",1");
    assertThat(counted.length()).isEqualTo(294);
  }

  @Test
  void jitterOfPacketsAndOneStepBackLeaveTheRate() throws IOException {
    for (int seed = 0; seed < 6; seed++) {
      double[] late = new Random(seed).doubles(100, 0, 0.02 + 0.02 * seed).toArray();
      Recording jittered =
          Recordings.open(file("time_s,ecg", 7300, i -> i / 130.0 + late[i / 73] + "," + i % 7));
      assertThat(jittered.rate()).isEqualTo(130);
      assertThat(jittered.length()).isEqualTo(7300);
    }
    Recording set =
        Recordings.open(file("time_s,ecg", 2600, i -> i / 130.0 - i / 1460 * 0.05 + ",1"));
    assertThat(set.rate()).isEqualTo(130);
    assertThat(set.length()).isEqualTo(2600);
    assertThat(set.warnings()).singleElement().asString().contains("steps back", "1461");
    assertRefused(file("time_s,ecg", 2600, i -> i / 130.0 - i / 1460 * 0.6 + ",1"), "backwards");
    assertRefused(file("time_s,ecg", 2600, i -> i % 20 / 130.0 + ",1"), "backwards");
  }

  @Test
  void labChartGivesItsCommentsAndStart() throws IOException {
    String header =
        "Interval=\t0.004 s~ExcelDateTime=\t4.5292437500000000e+04\t1/1/2024 10:30:00~"
            + "ChannelTitle=\tECG~Range=\t2.000 mV";
    Recording recording =
        open(
            header,
            i ->
                i / 250.0
                    + "\t"
                    + i % 7
                    + (i == 0 ? "\t#* Rest" : i == 90 ? "\t#1 Drug 5 mg #* Tilt " : ""));
    assertThat(recording.markers())
        .containsExactly(
            new Marker(0, "Rest"), new Marker(90, "Drug 5 mg"), new Marker(90, "Tilt"));
    assertThat(recording.startDate()).contains(LocalDate.of(2024, 1, 1));
    assertThat(recording.startTime()).contains(LocalTime.of(10, 30));
    assertThat(open("<t>\t<ecg>", i -> i / 250.0 + "\t1" + (i == 9 ? "\t#* Rest" : "")).markers())
        .containsExactly(new Marker(9, "Rest"));
  }

  @Test
  void columnsOfEventsGiveMarkersAlsoAfterAGap() throws IOException {
    Recording recording =
        open(
            "time,ecg,event,comment",
            i ->
                (i < 100 ? i : i + 50) / 250.0
                    + ",1,"
                    + (i / 10 == 2 ? 7 : 0)
                    + (i == 200 ? ",Tilt" : ","));
    assertThat(recording.markers())
        .containsExactly(new Marker(20, "event 7"), new Marker(250, "Tilt"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,ecg|2024-03-01T08:15:%06.3f+01:00,1|2024-03-01|08:15",
        "time,ecg|8:15:%06.3f PM,1||20:15",
        "time,ecg|00:00:%06.3f,1||",
        "Date of Birth,1951-05-02~Recorded Date,2024-03-01 08:15:00~t,ecg|%.3f,1|2024-03-01|08:15",
        "Export time: 09:00:00~Start time: 08:15:00~t,ecg|%.3f,1||08:15",
        "Start time: 08:15:00~t,ecg|6%.3f,1||",
        "# {\"a\":{\"column\":[\"t\",\"A\"],\"sensor\":[\"ECG\"],\"sampling rate\":250,\"date\":\"2016-6-11\",\"time\":\"7:3:47.29\"}}|%.3f,1|2016-06-11|07:03:47.29"
      })
  void startComesFromTheClockOrTheHeader(String header, String row, LocalDate date, LocalTime time)
      throws IOException {
    Recording recording = open(header, i -> String.format(Locale.ROOT, row, i / 250.0));
    assertThat(recording.startDate().orElse(null)).isEqualTo(date);
    assertThat(recording.startTime().orElse(null)).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<?xml version=\"1.0\"?>~<ecg rate=\"500 Hz\"><digits>|XML",
        "<ecg rate=\"500 Hz\">|XML",
        "<!DOCTYPE html>~<html>|web page",
        "{~\"fs\": 500,~\"ecg\": [|JSON",
        "%PDF-1.4|PDF",
        "Brain Vision Data Exchange Marker File, Version 1.0|BrainVision"
      })
  void whatIsNoTableIsNamed(String header, String kind) throws IOException {
    assertRefused(file(header, 300, i -> "" + (800 + i % 7)), kind);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"-,-", "–,–", "\"-\",\"-\"", "--,"})
  void dashesForUnitsAreNoSample(String units) throws IOException {
    assertThat(open("fs=250~I,II~" + units, i -> i % 7 + ".5," + i % 5))
        .hasToString("300 samples at 250.0 Hz of [I, II]");
    assertThat(open("fs=250~I,II", i -> i % 9 == 0 ? "-,-" : i % 7 + ",1").length()).isEqualTo(300);
  }

  @ParameterizedTest
  @CsvSource({"sample,Total", "sample,Mittelwert", "phase,Total"})
  void rowOfSumsIsAFooter(String first, String word) throws IOException {
    Recording recording =
        open(
            "fs=250~" + first + ",ecg",
            i -> (i == 299 ? word : first.equals("sample") ? "" + i : "rest") + "," + i % 7);
    assertThat(recording.length()).isEqualTo(299);
    assertThat(recording.warnings()).singleElement().asString().contains("Line 302", "left out");
  }

  @Test
  void labChartIsReadWithDecimalCommasDatesAndUnitsOfItsOwn() throws IOException {
    String header =
        "Interval=\t0,004 s~ExcelDateTime=\t4,5292437500000000e+004\t01.01.2024 10:30:00,000000~"
            + "TimeFormat=\tStartOfBlock~DateFormat=\tdd.MM.yyyy~ChannelTitle=\t\"ECG 1\"\tBP~"
            + "Range=\t2,000 mV\t10,000 V~UnitName=\t*\tmmHg~TopValue=\t*\t156,76~BottomValue=\t*\t-2,2";
    Recording recording =
        open(
            header,
            i -> (i / 250.0 + "\t").replace('.', ',') + "01.01.2024\t0," + i % 7 + "\t99,5");
    assertThat(recording).hasToString("300 samples at 250.0 Hz of [ECG 1 (mV), BP (mmHg)]");
    assertThat(recording.read(0, 1, 2)).containsExactly(0.1f, 0.2f);
    assertThat(recording.startTime()).contains(LocalTime.of(10, 30));
    assertThat(recording.warnings()).isEmpty();
  }
}
