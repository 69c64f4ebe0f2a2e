package org.beatj.io.edf;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.beatj.io.Samples.assertRefused;
import static org.beatj.io.Samples.assertSamples;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdfFormatTest {
  private static final float[] SIMPLE = {6, 7, 8, 9};

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("r.edf"), bytes);
  }

  private static byte[] simple() {
    return new EdfFile(2, "0.01").signal("ECG", 10, 20, 30, 40).bytes();
  }

  /** Returns the simple file with another text in the field of 8 bytes at a position. */
  private Path patched(int position, String text) throws IOException {
    byte[] bytes = simple();
    byte[] field = "%-8s".formatted(text).replace('~', '\0').getBytes(StandardCharsets.ISO_8859_1);
    System.arraycopy(field, 0, bytes, position, position == 252 ? 4 : 8);
    return file(bytes);
  }

  @Test
  void annotationsAreMarkersAndTheFirstOnsetMovesTheStart() throws IOException {
    byte[] bytes =
        new EdfFile(2, "1")
            .signal("ECG", new int[200])
            .onsets("+0.25|+0.75\02530|Ruhe ä|A", "+5.25|+5.5|Drug")
            .bytes();
    System.arraycopy("Startdate 1".getBytes(StandardCharsets.US_ASCII), 0, bytes, 88, 11);
    System.arraycopy("17.04.9923.10.05".getBytes(StandardCharsets.US_ASCII), 0, bytes, 168, 16);
    Recording recording = Recordings.open(file(bytes));
    assertThat(recording.markers()).hasToString("[Ruhe ä@50, A@50, Drug@525]");
    assertThat(recording.startDate().orElseThrow()).hasToString("1999-04-17");
    assertThat(recording.startTime().orElseThrow()).hasToString("23:10:05.250");
    assertThat(Recordings.open(file(simple())).startTime()).as("withheld").isEmpty();
  }

  @Test
  void edfAndBdfComeBackAsWritten() throws IOException {
    Random random = new Random(2);
    for (int round = 0; round < 24; round++) {
      boolean bdf = round % 2 == 1;
      int records = 1 + random.nextInt(6);
      int perRecord = 1 + random.nextInt(round < 2 ? 50_000 : 300);
      int[][] stored =
          Samples.random(random, 1 + random.nextInt(3), records * perRecord, bdf ? 24 : 16);
      EdfFile edf = bdf ? new EdfFile(records, "0.1").bdf() : new EdfFile(records, "0.1");
      Arrays.stream(stored).forEach(lead -> edf.signal("ECG", lead));
      Recording recording = Recordings.open(file(edf.bytes()));
      assertSamples(recording, Samples.scaled(stored, x -> x / 10.0 + 5));
      assertThat(recording.rate()).isEqualTo(10.0 * perRecord);
      assertThat(recording.leads().get(0)).isEqualTo(new Lead("ECG", "uV"));
      assertThat(recording.warnings()).isEmpty();
    }
  }

  @Test
  void mixedRatesTakeThatOfTheEcg() throws IOException {
    EdfFile edf =
        new EdfFile(2, "0.01")
            .signal("EMG", 10, 20, 30, 40, 50, 60, 70, 80)
            .signal("ECG II", 10, 20, 30, 40)
            .signal("Resp", 10, 20);
    Recording recording = Recordings.open(file(edf.bytes()));
    assertThat(recording.rate()).isEqualTo(200);
    assertSamples(recording, new float[] {6, 8, 10, 12}, SIMPLE, new float[] {6, 6, 7, 7});
  }

  @Test
  void gapsStayGaps() throws IOException {
    EdfFile edf = new EdfFile(4, "0.01").signal("ECG", 10, 20, 30, 40, 50, 60, 70, 80);
    Recording recording =
        Recordings.open(file(edf.onsets("+7", "+7.01", "+7.035", "+7.05").bytes()));
    assertSamples(recording, new float[] {6, 7, 8, 9, NaN, NaN, NaN, 10, 11, NaN, 12, 13});
  }

  @ParameterizedTest
  @CsvSource({"+-1, starting time", "-5, starts before", "+99999999, gaps"})
  void impossibleOnsetIsRefused(String second, String cause) throws IOException {
    EdfFile edf = new EdfFile(2, "0.01").signal("ECG", 10, 20, 30, 40).onsets("+0", second);
    assertRefused(file(edf.bytes()), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "236|-1",
        "236|0",
        "236|'   2'",
        "244|0,01",
        "244|1e-2~~~~",
        "0|0~~~~~~~",
        "376|-1000.0"
      })
  void slightlyUnlawfulHeaderIsRead(int position, String text) throws IOException {
    Recording recording = Recordings.open(patched(position, text));
    assertThat(recording.rate()).isEqualTo(200);
    assertThat(recording.warnings()).isEmpty();
    assertSamples(recording, SIMPLE);
  }

  @Test
  void doubtfulHeaderWarns() throws IOException {
    assertThat(Recordings.open(patched(184, "256")).warnings().toString()).contains("own size");
    assertThat(Recordings.open(patched(236, "1")).warnings().toString()).contains("not read");
    Recording unscaled = Recordings.open(patched(376, "1000"));
    assertSamples(unscaled, new float[] {10, 20, 30, 40});
    assertThat(unscaled.warnings().toString()).contains("ADC units");
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "5, 1"})
  void cutFileOpensAsFarAsItGoes(int lost, int length) throws IOException {
    Recording recording = Recordings.open(file(Arrays.copyOf(simple(), simple().length - lost)));
    assertSamples(recording, Arrays.copyOf(SIMPLE, length));
    assertThat(recording.warnings()).singleElement().asString().contains("cut short");
  }

  @ParameterizedTest
  @CsvSource({
    "252, 9999, limit is 1024",
    "252, 3, cut short within its header",
    "244, 0, --rate",
    "244, 1e-9, limit",
    "244, Jane, is no number",
    "472, -4, is '-4'"
  })
  void badHeaderIsRefused(int position, String text, String cause) throws IOException {
    assertRefused(patched(position, text), cause);
  }

  @Test
  void annotationsAloneAreNoRecording() throws IOException {
    assertRefused(file(new EdfFile(1, "0").onsets("+0").bytes()), "no signal, only annotations");
  }
}
