package org.beatj.io.text;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.io.MissingRateException;
import org.beatj.io.Recordings;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells, rows and headers. In these files a slash ends a line. */
class TextFormatTest {
  private static final String ROWS = "0,3/0.004,1/0.008,4/0.012,1/0.016,5/";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("r.csv"), text.replaceAll("(?<!#N)/", "\n"));
  }

  private Recording open(String text) throws IOException {
    return Recordings.open(file(text));
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, 100).mapToObj(row).collect(Collectors.joining("/", "", "/"));
  }

  @Test
  void randomTablesComeBackAsWritten() throws IOException {
    Random random = new Random(6);
    for (int round = 0; round < 60; round++) {
      String delimiter = new String[] {",", ";", "\t", "  ", "|"}[round % 5];
      boolean commas = round % 5 > 0 && random.nextBoolean();
      String format = new String[] {"%s", "%.9e", "%.12f"}[round % 3];
      float[][] samples = new float[1 + random.nextInt(4)][60 + random.nextInt(100)];
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < samples[0].length; i++) {
        text.append(i / 500.0);
        for (float[] lead : samples) {
          lead[i] = (float) (random.nextGaussian() * Math.pow(10, random.nextInt(7) - 3));
          lead[i] = random.nextInt(30) == 0 ? NaN : lead[i];
          text.append(delimiter).append(String.format(Locale.ROOT, format, lead[i]));
        }
        text.append('/');
      }
      Recording recording = open(commas ? text.toString().replace('.', ',') : text.toString());
      assertThat(recording.rate()).isEqualTo(500);
      assertSamples(recording, samples);
    }
  }

  @Test
  void emptyCellsAndWordsForMissingAreMissing() throws IOException {
    Recording recording = open("fs=250/a,b/1,/,2/NaN,-/#N/A,null/-inf,NA/3/−4,5/6,1/2,7/1,1/");
    assertSamples(
        recording,
        new float[] {1, NaN, NaN, NaN, NaN, 3, -4, 6, 2, 1},
        new float[] {NaN, 2, NaN, NaN, NaN, NaN, 5, 1, 7, 1});
    assertSamples(open("fs=250/ecg/1/\"\"/2//3/"), new float[] {1, NaN, 2, 3});
  }

  @Test
  void longRunOfEmptyRowsIsAGapWhereNoClockTells() throws IOException {
    Recording recording = open("fs=250/ecg/1//////2/3///////");
    assertSamples(recording, new float[] {1, NaN, NaN, NaN, NaN, NaN, 2, 3});
    assertThat(recording.warnings()).singleElement().asString().contains("empty rows");
  }

  @Test
  void commaIsToldFromDecimalCommaOrRefused() throws IOException {
    assertSamples(open("fs=250/1,5/-0,25/1,5/"), new float[] {1.5f, -0.25f, 1.5f});
    assertSamples(open("fs=250/ecg/4,5/2,5/3,5/"), new float[] {4.5f, 2.5f, 3.5f});
    assertSamples(open("fs=250/I,II/4,5/2,6/3,1/"), new float[] {4, 2, 3}, new float[] {5, 6, 1});
    assertRefused(file("fs=250/4,5/2,6/3,1/"), "two columns or one with decimal commas");
    assertRefused(file("time,ecg/0,000,1,25/0,004,1,5/0,008,1,75/"), "names 2 columns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ecg/3/1/4/|no time column",
        "time,ecg/1,3/2,1/3,4/4,1/|only counts the rows",
        "Low pass: 150 Hz/Heart rate: 60/ecg/3/1/4/|no time column",
        "fs=250/fs=500/ecg/3/1/4/|no single sampling rate",
        "fs=500/time (s),ecg/" + ROWS + "|states 500.0 Hz, but its time column runs at 250.0 Hz",
        "time,ecg/" + ROWS + ROWS + "|backwards at data row 6"
      })
  void unknownRateIsAskedForAndThenTaken(String text, String reason) throws IOException {
    Path file = file(text);
    assertThatThrownBy(() -> Recordings.open(file))
        .isInstanceOf(MissingRateException.class)
        .hasMessageContainingAll(reason, "--rate");
    Recording recording = Recordings.open(file, OptionalDouble.of(128));
    assertThat(recording.rate()).isEqualTo(128);
    assertThat(recording.leads()).containsExactly(new Lead("ecg", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sample rate: 2 000 Hz|2000",
        "Sampling rate: 2k|2000",
        "fs = 2 kSPS|2000",
        "Sampling rate: 2 ms|500",
        "Sample rate 500 samples per second|500",
        "Näytetaajuus,512,414 hertsiä|512.414"
      })
  void rateIsReadWithItsUnit(String line, double rate) throws IOException {
    assertThat(open(line + "/3/1/4/").rate()).isEqualTo(rate);
  }

  @Test
  void skipOfARowCounterWarnsButItsWrapDoesNot() throws IOException {
    String lost = rows(i -> i == 40 ? "" : i % 16 + "," + i % 3);
    assertThat(open("fs=250/" + lost).warnings()).singleElement().asString().contains("line 43");
    assertThat(open("fs=250/" + rows(i -> i % 16 + "," + i % 3)).warnings()).isEmpty();
  }

  @Test
  void rowForEachTimeAndLeadIsRefused() throws IOException {
    String rows = rows(i -> i / 2 * 0.004 + (i % 2 == 0 ? ",I," : ",II,") + i % 7);
    assertRefused(file("time,lead,value/" + rows), "take turns between leads");
  }

  @Test
  void columnsThatFewRowsHaveKeepTheirNames() throws IOException {
    String rows = rows(i -> i * 0.004 + "," + i % 7 + (i % 30 == 5 ? ",72" : ""));
    assertThat(open("time,ecg,hr,marker/" + rows).leads())
        .containsExactly(new Lead("ecg", ""), new Lead("hr", ""));
  }

  @Test
  void remarksOnASignalAreNoLeads() throws IOException {
    String names = "fs=250/label,ECG_Status1,ECG_Raw,ECG_Rate,ECG_R_Peaks,ECG_Phase_Atrial/";
    assertThat(open(names + rows(i -> "0,128," + i % 7 + ",72,0,1")).leads())
        .containsExactly(new Lead("ECG_Raw", ""));
  }

  @Test
  void dashIsNoUnit() throws IOException {
    assertThat(open("time,I,II/s,-,-/" + rows(i -> i * 0.004 + ",1," + i % 7)).leads())
        .containsExactly(new Lead("I", ""), new Lead("II", ""));
  }

  @Test
  void leadOfUnreadableNumbersIsNotDroppedInSilence() throws IOException {
    Recording recording = open("fs=250/ecg,other/" + rows(i -> "(0.5)," + i % 7));
    assertThat(recording.warnings()).singleElement().asString().contains("column ecg");
  }

  @Test
  void recordersOwnMarksForMissingAreMissing() throws IOException {
    float[] expected = {3, NaN, 4, 1};
    assertSamples(open("fs=250/'sample #','II'/0,3/1,-32768/2,4/3,1/"), expected);
    assertSamples(open("fs=250/3/!/4/1/"), expected);
  }

  @Test
  void frequencyInATitleIsTakenWithAWarning() throws IOException {
    Recording recording = open("Resting ECG at 1,000 Hz/3/1/4/");
    assertThat(recording.rate()).isEqualTo(1000);
    assertThat(recording.warnings()).singleElement().asString().contains("1000.0 Hz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t,ecg/0,3/0.004,x1/0.008,4/0.012,1/0.016,5/|Line 3, column 2: 'x1' is no number",
        "t,ecg/0.000,x1/0.004,3/0.008,4/0.012,1/|Line 2, column 2",
        "t,ecg/" + ROWS + "0.02,1,7/0.024,1/0.028,2/|Line 7 has 3 cells",
        "t,ecg/" + ROWS + "Name,Jane/0.02,1/|Line 7 is no row of numbers",
        "fs=250/I,II/ca. 0.5,0.25/0.5,1.5/0.1,1.5/0.7,1.5/|Line 3",
        "t,ecg/ca. 0,-175/0.004,3/0.008,4/0.012,1/|Line 2",
        "t,ecg,note/0,(1),/0.004,(2),/0.008,(1),/0.012,(2),/|no column of samples",
        "t,ecg/|no rows of numbers",
        "time/0/0.004/0.008/0.012/|no column of samples",
        "fs=250/1,5,2.5,4,8/7,2,1.5,3,1/|a row for each sample",
        "sample,time_s,label/77,0.2,N/|table of results",
        "version https:|no rows of numbers"
      })
  void badTableIsRefusedWithItsPlace(String text, String cause) throws IOException {
    assertRefused(file(text), cause);
  }

  @Test
  void limitsAreKept() throws IOException {
    assertRefused(file("1.5,".repeat(20_000)), "Line 1 is longer", "65536");
    assertRefused(file(("1.5,".repeat(2000) + "/").repeat(3)), "limit of 1024");
    assertRefused(file("t,ecg/" + ROWS + "9e7,1/"), "gaps");
  }

  @Test
  void footerAndCutLineAreLeftOutWithAWarning() throws IOException {
    for (String end : new String[] {"0.02", "0.02,1e", "End of Jane's data/Rows,5/"}) {
      Recording recording = open("t,ecg/" + ROWS + end);
      assertSamples(recording, new float[] {3, 1, 4, 1, 5});
      assertThat(recording.warnings()).singleElement().asString().doesNotContain("Jane");
    }
  }

  @Test
  void blocksOfLabChartAreKeptApart() throws IOException {
    String header = "Interval=\t4 ms/ChannelTitle=\tECG/Range=\t2.000 V/UnitName=\tmV/";
    String rows = ROWS.replace(',', '\t');
    Recording recording = open(header + rows + header + rows);
    assertThat(recording.leads()).containsExactly(new Lead("ECG", "mV"));
    assertThat(recording.length()).isEqualTo(5 + 250 + 5);
    assertThat(recording.read(0, 254, 2)).containsExactly(NaN, 3);
    assertRefused(file(header + rows + header.replace("4 ms", "2 ms") + rows), "Interval");
  }

  @Test
  void columnsOnThePersonAreNoLeads() throws IOException {
    Recording recording = open("fs=250/patient_id,dob,ecg/7,19510502,3/7,19510502,1/7,19510502,4/");
    assertThat(recording.leads()).containsExactly(new Lead("ecg", ""));
  }
}
