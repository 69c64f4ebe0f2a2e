package org.beatj.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.Jvm.Outcome;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.BeatStream;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.io.BeatsCsv;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamCommandTest {
  private static final int RATE = 250;
  private static final int LENGTH = 40 * RATE;
  private static final float[] ECG =
      SyntheticEcg.seeded(1).withRate(RATE).withDuration(40).recording().read(0, 0, LENGTH);

  private final InputStream standardInput = System.in;

  @AfterEach
  void restoreInput() {
    System.setIn(standardInput);
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, LENGTH).mapToObj(row).collect(Collectors.joining());
  }

  private static Outcome stream(byte[] input, String options) {
    System.setIn(new ByteArrayInputStream(input));
    return Cli.run((Object[]) ("stream " + options).split(" "));
  }

  private static Outcome stream(String input) {
    return stream(input.getBytes(UTF_8), "--rate 250");
  }

  private static String analyzed(Settings settings, float[] samples) throws IOException {
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    Beats beats = new Analysis(settings).analyze(Recording.of(RATE, samples)).beats();
    BeatsCsv.write(beats.withRecordingId(Beats.NO_RECORDING_ID), table);
    return table.toString(UTF_8);
  }

  @Test
  void printsTheTableOfAnAnalysisWithNoIntervalAcrossAGap() throws IOException {
    float[] samples = ECG.clone();
    Arrays.fill(samples, 700, 710, Float.NaN);
    Arrays.fill(samples, 5000, 6000, Float.NaN);
    Outcome outcome = stream(rows(i -> samples[i] + "\n"));
    assertThat(outcome.err()).contains("Lead 1 is flat or missing from 20.0 s.").hasLineCount(1);
    assertThat(outcome.out()).isEqualTo(analyzed(BeatStream.defaults(), samples));
  }

  @Test
  void readsTheFormsOfAFileAndChoosesLeadsAndMethods() throws IOException {
    String text =
        "Versuch 3\r\nZeit (ms);Resp;EKG\r\n"
            + rows(i -> (4 * i + ";" + i % 7 + ";" + ECG[i] + "\r\n").replace('.', ','));
    String expected = analyzed(BeatStream.defaults().with("classifier", "moraes"), ECG);
    for (byte[] input : List.of(text.getBytes(UTF_16), text.getBytes(UTF_16LE))) {
      Outcome outcome = stream(input, "--rate 250 --classifier moraes");
      assertThat(outcome.out()).isEqualTo(expected);
      assertThat(outcome.err()).contains("time column is ignored").hasLineCount(1);
    }
  }

  @Test
  void flushesEachBeatWithinTheStatedDelay() {
    ByteArrayOutputStream flushed = new ByteArrayOutputStream();
    List<Integer> shownBeforeRow = new ArrayList<>();
    System.setIn(
        new InputStream() {
          private InputStream row = InputStream.nullInputStream();

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0];
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            if (row.available() == 0 && shownBeforeRow.size() < LENGTH) {
              row = new ByteArrayInputStream((ECG[shownBeforeRow.size()] + "\n").getBytes(UTF_8));
              shownBeforeRow.add((int) flushed.toString(UTF_8).lines().count() - 1);
            }
            return row.read(bytes, offset, length);
          }
        });
    PrintWriter err = new PrintWriter(new StringWriter());
    Main.run(new PrintWriter(flushed), err, "stream", "--rate=250", "--detector=chen");

    Settings settings = BeatStream.defaults().with("detector", "chen");
    double delay = BeatStream.open(settings, RATE, 1, beat -> {}).delay();
    List<String> beats = flushed.toString(UTF_8).lines().skip(1).toList();
    assertThat(beats).hasSizeGreaterThan(35);
    for (int i = 20; i < 35; i++) {
      int due = Integer.parseInt(beats.get(i).split(",")[0]) + (int) (delay * RATE) + 2;
      assertThat(shownBeforeRow.get(due)).isGreaterThan(i);
    }
  }

  @Test
  void badLineEndsTheStreamAfterTheBeatsBeforeIt() throws IOException {
    Outcome outcome = stream(rows(i -> ECG[i] + (i == 2000 ? " 1x\n" : " 0\n")));
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("standard input: Line 2001", "'1x'").hasLineCount(1);
    assertThat(outcome.out()).isEqualTo(analyzed(BeatStream.defaults(), Arrays.copyOf(ECG, 2000)));
  }

  @Test
  void endsWhenNobodyReads() throws IOException {
    System.setIn(new ByteArrayInputStream(rows(i -> ECG[i] + "\n").getBytes(UTF_8)));
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(new PrintWriter(closed), new PrintWriter(err), "stream", "--rate=250"))
        .isEqualTo(1);
    assertThat(err.toString()).contains("output is closed").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "1, --leads 1, 2, --rate",
    "1, --rate 250 --detector beatj, 2, needs the whole recording",
    "1, --rate 5, 1, sampling rate from 30",
    "1, --rate 250 --leads 2, 1, no lead '2'",
    "'', --rate 250, 1, empty",
    "words, --rate 250, 1, no rows of numbers",
    "1, --rate 250, 0, No beats were found"
  })
  void saysWhatIsWrong(String input, String options, int status, String message) {
    Outcome outcome = stream(input.getBytes(UTF_8), options);
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
  }
}
