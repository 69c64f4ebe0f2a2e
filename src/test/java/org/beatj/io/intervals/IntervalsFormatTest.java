package org.beatj.io.intervals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.BeatJException;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.io.MissingRateException;
import org.beatj.io.Recordings;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.signal.Marker;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalsFormatTest {
  private static final int COUNT = 120;
  private static final double[] MS = new double[COUNT];
  private static final double[] TIMES = new double[COUNT + 1];

  static {
    Random random = new Random(1);
    for (int i = 0; i < COUNT; i++) {
      MS[i] = Math.rint(4 * (970 + 60 * Math.sin(i * 1.3) + 20 * random.nextGaussian())) / 4;
      TIMES[i + 1] = TIMES[i] + MS[i];
    }
  }

  @TempDir private Path folder;

  private Path write(String head, int rows, IntFunction<String> row) throws IOException {
    String body = IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\r\n"));
    return Files.writeString(folder.resolve("a.txt"), head.replace("\\n", "\n") + body + "\n");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String clock(double ms) {
    return LocalTime.of(23, 59, 0).plusNanos((long) (ms * 1e6) + 1000).toString();
  }

  private static Beats beats(Recording recording) {
    return new Analysis(Settings.defaults()).analyze(recording).beats();
  }

  private static void assertHoldsTheIntervals(Recording recording) {
    Beats beats = beats(recording);
    assertThat(beats.source()).isEqualTo(BeatSource.INTERVALS);
    assertThat(beats.count(BeatClass.N)).isEqualTo(COUNT + 1);
    assertThat(IntStream.rangeClosed(1, COUNT).mapToDouble(beats::rrMs).toArray())
        .containsExactly(MS, within(1e-6));
  }

  /**
   * The pattern's values: 1 the row, 2 and 3 the interval in ms and s, 4 and 5 its end, 6 a clock.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                               | %2$.2f
          ``                                               | %3$.5f
          ``                                               | %2$,.2f
          RR\\n                                             | %2$.2f
          My study, day 2\\n\\nIBI (s)\\n                     | "%3$.5f"
          `# Sampling Rate (Hz):= 1000\\n# Labels:= RRI\\n`  | %2$.2f
          ,0\\n                                             | %1$d,%2$.2f
          ``                                               | %5$.5f %3$.5f N
          beat,time_ms,rr_ms,hr\\n                          | %1$d,%4$.2f,%2$.2f,60
          error [ms];RR;stamp\\nms;ms;\\n                    | 1%1$d;%2$.2f ms;%6$s
          Phone timestamp;RR-interval [ms]\\n               | 2024-03-01T%6$s;%2$.2f
          """)
  void readsIntervalsExactly(String head, String row) throws IOException {
    Path file =
        write(
            head,
            COUNT,
            i ->
                format(
                    row,
                    i,
                    MS[i],
                    MS[i] / 1000,
                    TIMES[i + 1],
                    TIMES[i + 1] / 1000,
                    clock(TIMES[i + 1])));
    assertThat(Recordings.format(file).name()).isEqualTo("RR intervals");
    assertHoldsTheIntervals(Recordings.open(file));
  }

  @Test
  void leavesOutARowOfTotals() throws IOException {
    Recording recording =
        Recordings.open(write("RR\n", COUNT + 1, i -> "" + (i < COUNT ? MS[i] : TIMES[COUNT])));
    assertHoldsTheIntervals(recording);
    assertThat(recording.warnings()).singleElement().asString().contains("sum");
  }

  @Test
  void readsDecimalCommasAndOneLineOfValues() throws IOException {
    assertHoldsTheIntervals(
        Recordings.open(write("", COUNT, i -> format("%.5f", MS[i] / 1000).replace('.', ','))));
    assertHoldsTheIntervals(
        Recordings.open(write("", COUNT, i -> format("%.2f", MS[i]).replace('.', ','))));
    String line = Arrays.toString(MS).replaceAll("[\\[\\]]", "");
    assertHoldsTheIntervals(Recordings.open(write("", 1, i -> line)));
  }

  @Test
  void readsBeatTimesInSecondsMillisecondsOrSamples() throws IOException {
    assertHoldsTheIntervals(
        Recordings.open(write("", COUNT + 1, i -> format("%.5f", 7 + TIMES[i] / 1000))));
    assertHoldsTheIntervals(Recordings.open(write("time (ms)\n", COUNT + 1, i -> "" + TIMES[i])));
    Path samples = write("R_peaks\n", COUNT + 1, i -> format("%.0f", 4 * TIMES[i]));
    assertHoldsTheIntervals(Recordings.open(samples, OptionalDouble.of(4000)));
    assertThatThrownBy(() -> Recordings.open(samples)).isInstanceOf(MissingRateException.class);
  }

  @Test
  void givesTheVariabilityOfTheFilesOwnNumbersAtAnyRate() throws IOException {
    Path file = write("RR\n", COUNT, i -> "" + MS[i]);
    Beats beats =
        new Analysis(Settings.defaults().withRate(360))
            .analyze(Recordings.open(file, OptionalDouble.of(360)))
            .beats();
    double squares =
        IntStream.range(1, COUNT).mapToDouble(i -> Math.pow(MS[i] - MS[i - 1], 2)).sum();
    assertThat(Measures.of(beats, Species.HUMAN).get(Measure.RMSSD))
        .isCloseTo(Math.sqrt(squares / (COUNT - 1)), within(1e-6));
  }

  @Test
  void leavesAGapWhereTheClockRanOnWithoutBeats() throws IOException {
    Path file =
        write(
            "Phone timestamp;PP-interval [ms];blocker\n",
            COUNT - 10,
            row -> {
              int i = row < 70 ? row : row + 10;
              return "2024-03-01T" + clock(TIMES[i + 1]) + ";" + MS[i] + ";" + (i == 5 ? 1 : 0);
            });
    Recording recording = Recordings.open(file);
    Beats beats = beats(recording);
    assertThat(beats.unreadable()).hasSize(1);
    assertThat(beats.rrMs(71)).isNaN();
    assertThat(beats.time(beats.size() - 1)).isCloseTo(TIMES[COUNT] / 1000, within(0.001));
    assertThat(recording.startDate()).contains(LocalDate.of(2024, 3, 1));
    assertThat(recording.markers())
        .extracting(Marker::sample)
        .containsExactly(Math.round(TIMES[5]));
    assertThat(recording.warnings())
        .singleElement()
        .asString()
        .contains("1 interval as unreliable");
  }

  @Test
  void warnsOfMissingIntervalsAndRefusesTextAmongThem() throws IOException {
    Recording recording = Recordings.open(write("RR\n", COUNT, i -> i == 9 ? "NaN" : "" + MS[i]));
    assertThat(beats(recording).rrMs(10)).isNaN();
    assertThat(recording.warnings()).singleElement().asString().startsWith("1 interval without");
    Path file = write("RR\n", COUNT, i -> i == 9 ? "Jane Doe" : "" + MS[i]);
    assertThatThrownBy(() -> Recordings.open(file))
        .hasMessageContainingAll("a.txt", "Line 11")
        .hasMessageNotContaining("Jane");
  }

  @Test
  void readsPolarFilesOfBeatsButNotOfRates() throws IOException {
    String head =
        "[Params]\nDate=20240301\nStartTime=8:15:00.0\nInterval=238\n\n[IntTimes]\n00:00:02.5\t99\t17\n0\t0\n[HRData]\n";
    Recording recording = Recordings.open(write(head, 5, i -> "" + (800 + i)));
    assertThat(beats(recording).rrMs(5)).isEqualTo(804);
    assertThat(recording.read(0, 1601, 1)[0]).isEqualTo(801);
    assertThat(recording.startTime()).contains(LocalTime.of(8, 15));
    assertThat(recording.markers()).containsExactly(new Marker(2500, "Lap 1"));
    Path rates = write(head.replace("238", "5"), 5, i -> "72");
    assertThatThrownBy(() -> Recordings.open(rates)).hasMessageContaining("heart rates");
  }

  @ParameterizedTest
  @CsvSource({"100, 0", "128, 0", "250, 0.2", "360, 0", "500, 0.3", "1000, 0.05"})
  void takesNoEcgInCountsForIntervals(int rate, double hum) throws IOException {
    float[] mv = SyntheticEcg.seeded(rate).withRate(rate).recording().read(0, 0, 8 * rate);
    Path file =
        write(
            "",
            mv.length,
            i -> format("%.0f", 800 + 150 * (mv[i] + hum * Math.sin(100 * Math.PI * i / rate))));
    assertThatThrownBy(() -> Recordings.open(file)).isInstanceOf(MissingRateException.class);
    assertThat(Recordings.open(file, OptionalDouble.of(rate)).holdsIntervals()).isFalse();
  }

  @Test
  void leavesSampledTablesAndBareClocksToTheReaderOfText() throws IOException {
    Path held =
        write("time,ch1,RR\n", 1000, i -> format("%.3f,%d,%.0f", i * 0.004, i % 50, MS[i / 200]));
    assertThat(Recordings.format(held).name()).isEqualTo("Text");
    assertThat(Recordings.format(write("", 500, i -> format("%.2f", i / 7.0))).name())
        .isEqualTo("Text");
    Path trace = write("", COUNT, i -> "" + MS[i]);
    assertThat(Recordings.open(trace, OptionalDouble.of(20)).holdsIntervals()).isFalse();
    assertHoldsTheIntervals(Recordings.open(trace, OptionalDouble.of(360)));
  }

  @Test
  void refusesWhatIsPastTheLimits() throws IOException {
    Path file = write("RR\n", COUNT, i -> i == 100 ? "1e300" : "" + MS[i]);
    assertThatThrownBy(() -> Recordings.open(file))
        .isInstanceOf(BeatJException.class)
        .hasMessageContaining("days of beats");
  }
}
