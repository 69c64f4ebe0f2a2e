package org.beatj.detect.pulse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beatj.SharedData;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.io.Recordings;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the figures of docs/accuracy.md on real traces and movies. */
class PulseAccuracyTest {
  private static Beats beats(Path file, double rate) {
    Settings settings = Settings.defaults().with("detector", "pulse");
    return new Analysis(settings).analyze(Recordings.open(file, OptionalDouble.of(rate))).beats();
  }

  @Test
  void countsTheBeatsOfEmbryosToWithinOne() throws IOException {
    List<Path> traces = Recordings.list(SharedData.get("pulses"));
    int close = 0;
    int marked = 0;
    int found = 0;
    int matched = 0;
    for (Path trace : traces) {
      String name = trace.getFileName().toString();
      Beats beats = beats(trace, Character.isDigit(name.charAt(0)) ? 20 : 25);
      double[] marks =
          Files.readAllLines(trace.resolveSibling("marks").resolve(name)).stream()
              .skip(1)
              .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
              .toArray();
      close += Math.abs(beats.size() - marks.length) <= 1 ? 1 : 0;
      marked += marks.length;
      found += beats.size();
      matched +=
          matches(
              marks,
              IntStream.range(0, beats.size())
                  .mapToDouble(i -> beats.time(i) * beats.rate())
                  .toArray());
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d traces; %d marks, %d beats, %d matched%n",
        close,
        traces.size(),
        marked,
        found,
        matched);
    assertThat(close).isEqualTo(26);
    assertThat(100.0 * matched / marked).isGreaterThan(96.9);
    assertThat(100.0 * matched / found).isGreaterThan(98);
  }

  /**
   * A mark is where the heart is widest, and a beat where the brightness peaks. So the trace's
   * median lag is taken off, and a mark then matches a beat within 0.3 of its median interval.
   */
  private static int matches(double[] marks, double[] beats) {
    double period = PulseFilters.median(PulseFilters.intervals(marks));
    double lag =
        PulseFilters.median(
            Arrays.stream(marks).map(mark -> nearest(beats, mark + period / 4) - mark).toArray());
    return (int)
        Arrays.stream(marks)
            .filter(mark -> Math.abs(nearest(beats, mark + lag) - mark - lag) <= 0.3 * period)
            .map(mark -> nearest(beats, mark + lag))
            .distinct()
            .count();
  }

  private static double nearest(double[] beats, double place) {
    return Arrays.stream(beats)
        .reduce((a, b) -> Math.abs(a - place) <= Math.abs(b - place) ? a : b)
        .orElse(Double.NaN);
  }

  @ParameterizedTest
  @CsvSource({
    "medaka.tif, 12.66, 14, 167",
    "zebrafish.gif, 9.6, 30, 90",
    "myocytes.avi, 29, 3, 37"
  })
  void findsTheHeartsOfMovies(String name, double rate, int count, double bpm) {
    Beats beats = beats(SharedData.get("movies").resolve(name), rate);
    assertThat(beats).hasSize(count);
    assertThat(Measures.of(beats, Species.HUMAN).get(Measure.MEAN_HR)).isBetween(bpm - 2, bpm + 2);
  }
}
