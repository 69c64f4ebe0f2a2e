package org.beatj.io.wfdb;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import org.beatj.BeatJException;
import org.beatj.io.MissingRateException;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WfdbFormatTest {
  @TempDir Path folder;

  @BeforeEach
  void writeSignalFile() throws IOException {
    Files.write(folder.resolve("r.dat"), WfdbFiles.encode(16, 1, 2, 3, 4, 5, 6));
  }

  /** Writes a header whose lines are separated by bars. */
  private Path header(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name + ".hea"), lines.replace('|', '\n'));
  }

  private Recording open(String lines) throws IOException {
    return Recordings.open(header("r", lines));
  }

  @ParameterizedTest
  @CsvSource({
    "8, 7", "16, 16", "24, 24", "32, 32", "61, 16", "80, 8", "160, 16", "212, 12", "310, 10",
    "311, 10"
  })
  void everyFormatComesBackAsWritten(int format, int bits) throws IOException {
    Random random = new Random(format);
    for (int round = 0; round < 12; round++) {
      int length = 1 + random.nextInt(round < 2 ? 40_000 : 30);
      int[][] stored = Samples.random(random, 1 + random.nextInt(4), length, bits);
      int missing = -1 << bits - 1;
      if (format != 8) {
        stored[0][random.nextInt(length)] = missing;
      }
      Recording recording = Recordings.open(WfdbFiles.write(folder, "w", format, stored));
      assertSamples(recording, Samples.scaled(stored, x -> x == missing ? NaN : (x - 3.0) / 200));
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r 1 250 6|r.dat 16 1/mV 12 0 1 21 0 II",
        "r 1 250|r.dat 16 1 12 0 1 0 0 II",
        "r 1 250 0|r.dat 16 1/ 0 0 1 999 0 II",
        "r 1 250/360(5) 6 25:61:0 0/0/0 odd|r.dat 16x1:0+0 1.0(0)/mV 12 0 1.0 21 0 II ",
        "r.dat 1 2.5e2 6|r.dat\t16\t1\t12\t0\t1\t21\t0\tII",
        "mitdb/100 1 250. 6|mitdb/r.dat 16 1 12 0 1 65557 0 II",
        "# first||r 1 250 6|  # between|./r.dat 16 1 12 0 II|# last"
      })
  void headersAsFoundInTheWildAgree(String lines) throws IOException {
    Recording recording = open(lines);
    assertThat(recording.rate()).isEqualTo(250);
    assertThat(recording.leads()).containsExactly(new Lead("II", "mV"));
    assertThat(recording.warnings()).isEmpty();
    assertSamples(recording, new float[] {1, 2, 3, 4, 5, 6});
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, \uFEFF", "UTF-16, ''", "UTF-16LE, ''", "windows-1252, ''"})
  void headerMayBeInAnyEncoding(String charset, String mark) throws IOException {
    String text = mark + "r 1 250\r\nr.dat 16 1/µV 12 0 1 0 0 Dérivation\r";
    Path file = Files.writeString(folder.resolve("r.hea"), text, Charset.forName(charset));
    assertThat(Recordings.open(file).leads()).containsExactly(new Lead("Dérivation", "µV"));
  }

  @Test
  void defaultsOfGainAndRateWarn() throws IOException {
    Recording recording = open("r 1|r.dat 16 0");
    assertThat(recording.rate()).isEqualTo(250);
    assertThat(recording.read(0, 1, 1)).containsExactly(0.01f);
    assertThat(recording.warnings().toString()).contains("no gain", "no rate");
  }

  @Test
  void rateOfZeroIsAskedFor() throws IOException {
    Path file = header("r", "r 1 0|r.dat 16 1");
    assertThatThrownBy(() -> Recordings.open(file)).isInstanceOf(MissingRateException.class);
    assertThat(Recordings.open(file, OptionalDouble.of(128)).rate()).isEqualTo(128);
  }

  @Test
  void offsetSkewAndFramesPlaceTheSamples() throws IOException {
    assertSamples(open("r 1 250|r.dat 16+8 1"), new float[] {5, 6});
    assertSamples(open("r 2 250|r.dat 16 1|r.dat 16:1 1"), new float[] {1, 3}, new float[] {4, 6});
    Recording framed = open("r 2 250|r.dat 16x2 1|r.dat 16 1");
    assertThat(framed.rate()).isEqualTo(500);
    assertSamples(framed, new float[] {1, 2, 4, 5}, new float[] {3, 3, 6, 6});
  }

  @Test
  void segmentsMayHaveGapsAndChangeTheirLeadsAndUnits() throws IOException {
    header("layout", "layout 2 250 0|~ 0 1/mV 8 0 0 0 0 I|~ 0 1/mV 8 0 0 0 0 II");
    header("a", "a 1 250 2|r.dat 16 1/mV 8 0 0 0 0 II");
    header("b", "b 2 250 2|r.dat 16 0.001/uV 8 0 0 0 0 II|r.dat 16 2/mV 8 0 0 0 0 I");
    Recording recording = open("r/4 2 250 5|layout 0|a 2|~ 1|b 2");
    assertSamples(recording, new float[] {NaN, NaN, NaN, 1, 2}, new float[] {1, 2, NaN, 1, 3});
    assertThat(recording.warnings()).isEmpty();
    assertThat(Recordings.list(folder)).containsExactly(folder.resolve("r.hea"));
  }

  @Test
  void segmentsOfAFixedLayoutMatchByPosition() throws IOException {
    header("a", "a 1 250 2|r.dat 16 1/mV 8 0 0 0 0 record a, signal 0");
    header("b", "b 1 250 2|r.dat 16 1/mV 8 0 0 0 0 record b, signal 0");
    header("c", "c 1 250 2|r.dat 16 1/mV 8 0 0 0 0 V5");
    Recording recording = open("r/2 1 250 4|a 2|b 2");
    assertSamples(recording, new float[] {1, 2, 1, 2});
    assertThat(recording.warnings()).isEmpty();
    assertThat(open("r/2 1 250 4|a 2|c 2").warnings())
        .singleElement()
        .asString()
        .contains("position");
  }

  @Test
  void baseTimeAndDateAreTheStart() throws IOException {
    Recording recording = open("r 1 250 6 13:5:0.5 25/4/1989|r.dat 16 1");
    assertThat(recording.startTime().orElseThrow()).hasToString("13:05:00.500");
    assertThat(recording.startDate().orElseThrow()).hasToString("1989-04-25");
    assertThat(open("r 1 250 6 0:0:0 0/0/0|r.dat 16 1").startTime()).isEmpty();
  }

  @Test
  void wrongChecksumAndCutFileWarn() throws IOException {
    assertThat(open("r 1 250 6|r.dat 16 1 12 0 1 22 0 II").warnings())
        .singleElement()
        .asString()
        .contains("checksum", "II", "r.dat");
    Recording cut = open("r 2 250 10|r.dat 16 1 12 0 1 5|r.dat 16 1 12 0 1 5");
    assertSamples(cut, new float[] {1, 3, 5}, new float[] {2, 4, 6});
    assertThat(cut.warnings()).containsExactly("r.dat is cut short: it holds 3 of 10 samples.");
  }

  @Test
  void anyFileOfARecordOpensIt() throws IOException {
    Path header = header("r", "r 1 250|r.dat 16 1");
    Files.write(folder.resolve("r.atr"), new byte[2]);
    for (String name : Arrays.asList("r.dat", "r.atr", "r")) {
      assertThat(Recordings.open(folder.resolve(name)).length()).isEqualTo(6);
      assertThat(Recordings.files(folder.resolve(name)))
          .containsExactly(header, folder.resolve("r.dat"));
    }
    assertRefused(folder.resolve("r.qrs"), "no such file");
    Files.delete(header);
    assertRefused(folder.resolve("r.dat"), "r.hea");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "r 1 250|r.dat 516; FLAC",
        "r 1 250|r.dat 17; no signal format 17",
        "r 1 250|other.dat 16; other.dat",
        "r 2 250|r.dat 16; ends before signal 2",
        "r 2 250|r.dat 16|r.dat 212; differ in format",
        "r 0 250; no signals",
        "r 1 360,0|r.dat 16; sampling rate must be a number",
        "r 1 -5|r.dat 16; sampling rate must be above 0",
        "r 1 1e9|r.dat 16; at most 1000000 Hz",
        "r 1 1e-9|r.dat 16; days",
        "r 1 250|r.dat 16 2O0; Line 2",
        "r 1 250|r.dat 16+999; no samples",
        "r 2000000000 250; limit is 1024",
        "r 1 250 999999999999999|r.dat 16; limit",
        "r 1 250|r.dat 16x2000000000; limit",
        "r/2000000000 1 250|a 1; limit",
        "r/1 1 250|r 6; segments of its own",
        "r/2 1 250|a 6|~ 9000000000; gaps",
        "r/1 1 500|a 6; Its rate is 250",
        "r 1 250|../r.dat 16; outside the record's folder",
        "r 1 250|sub/../../r.dat 16; outside the record's folder",
        "r/1 1 250|../a 6; outside the record's folder",
        "r 1 250|/db/r.dat 16; outside the record's folder",
        "r 1 250|..\\r.dat 16; outside the record's folder",
        "r 1 250|file:r.dat 16; outside the record's folder",
        "r 1 250|- 16; outside the record's folder"
      })
  void badHeaderIsRefusedWithItsCause(String lines, String cause) throws IOException {
    header("a", "a 1 250 6|r.dat 16");
    assertRefused(header("r", lines), cause);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need a privilege there.")
  void linkLeadsOutOfTheFolderOnlyWithItsHeader() throws IOException {
    Path header = header("r", "r 1 250|r.dat 16 1");
    Path other = Files.createDirectory(folder.resolve("other"));
    Files.createSymbolicLink(other.resolve("r.dat"), folder.resolve("r.dat"));
    assertRefused(Files.copy(header, other.resolve("copy.hea")), "link", "outside");
    assertThat(Recordings.open(Files.createSymbolicLink(other.resolve("r.hea"), header)).length())
        .isEqualTo(6);
  }

  @Test
  void fileThatShrinksAfterOpeningFailsClearly() throws IOException {
    Recording recording = open("r 1 250|r.dat 16 1");
    Files.write(folder.resolve("r.dat"), new byte[2]);
    assertThatThrownBy(() -> recording.read(0, 0, 6))
        .isInstanceOf(BeatJException.class)
        .hasMessageContainingAll("r.dat", "shorter");
  }
}
