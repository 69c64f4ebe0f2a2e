package org.beatj.movie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.beatj.Progress;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.synthetic.SyntheticMovie;
import org.junit.jupiter.api.Test;

class MovieTraceTest {
  private static final MovieRegion ATRIUM = new MovieRegion("atrium", 50, 46, 30, 32);
  private static final MovieRegion VENTRICLE = new MovieRegion("ventricle", 81, 46, 32, 32);

  /** The grey of a pixel at a time in seconds. */
  private interface Scene {
    double grey(int x, int y, double time);
  }

  private static Movie movie(SyntheticMovie synthetic) {
    byte[][] frames =
        IntStream.range(0, synthetic.frames()).mapToObj(synthetic::frame).toArray(byte[][]::new);
    return new Movie(
        SyntheticMovie.RATE,
        frames.length,
        i -> ArrayImgs.unsignedBytes(frames[i], SyntheticMovie.WIDTH, SyntheticMovie.HEIGHT));
  }

  /** Films a scene of 48 by 32 pixels, with noise, as an ImgLib2 image of doubles. */
  private static Movie movie(double rate, double seconds, double noise, Scene scene) {
    SplittableRandom random = new SplittableRandom(1);
    int frames = (int) (rate * seconds);
    double[] pixels = new double[48 * 32 * frames];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] =
          scene.grey(i % 48, i / 48 % 32, Math.floorDiv(i, 48 * 32) / rate)
              + noise * random.nextGaussian();
    }
    return Movie.of(rate, ArrayImgs.doubles(pixels, 48, 32, frames));
  }

  /** Returns a transient of height 1 that starts half a second into each period. */
  private static double transientAt(double time, double period) {
    double since = (time + period - 0.5) % period;
    return time < 0.5 ? 0 : 1.6 * (Math.exp(-since / 0.25) - Math.exp(-since / 0.03));
  }

  private static Beats beats(MovieTrace trace) {
    return new Analysis(Settings.defaults()).analyze(trace.recording()).beats();
  }

  @Test
  void findsTheHeartDespiteCounterFlickerAndDrift() {
    SyntheticMovie synthetic = new SyntheticMovie(1, 240, 1);
    MovieTrace trace = MovieTrace.find(movie(synthetic), Progress.NONE);
    assertThat(trace.region().contains(96 + 9, 62)).isTrue();
    assertThat(trace.region().width()).isLessThan(70);
    Beats beats = beats(trace);
    assertThat(beats.source()).isEqualTo(BeatSource.PULSE);
    assertThat(IntStream.range(0, beats.size()).mapToDouble(beats::time).toArray())
        .containsExactly(synthetic.ventricularBeats(), within(0.02));
  }

  @Test
  void findsNoBeatsInAStillHeart() {
    Movie still = movie(new SyntheticMovie(2, 240, 0));
    MovieTrace found = MovieTrace.find(still, Progress.NONE);
    assertThat(found.region().width()).isZero();
    assertThat(found.recording().warnings()).singleElement().asString().contains("selection");
    assertThat(beats(MovieTrace.of(still, List.of(VENTRICLE), Progress.NONE).get(0))).isEmpty();
  }

  @Test
  void givesTheDelayAndRatioOfTwoChambersInBlock() {
    SyntheticMovie synthetic = new SyntheticMovie(3, 300, 2);
    List<MovieTrace> traces =
        MovieTrace.of(movie(synthetic), List.of(ATRIUM, VENTRICLE), Progress.NONE);
    assertThat(beats(traces.get(0))).hasSize(synthetic.atrialBeats().length);
    ChamberPair pair = new ChamberPair(beats(traces.get(0)), beats(traces.get(1)));
    assertThat(pair.ratio()).isCloseTo(2, within(0.05));
    assertThat(pair.delayMs()).isCloseTo(1000 * SyntheticMovie.DELAY, within(10.0));
  }

  @Test
  void takesCalciumOverTheWholeFieldForNoFlicker() {
    Movie movie = movie(20, 12, 3, (x, y, time) -> (100 + x) * (1 + 0.2 * transientAt(time, 1.5)));
    assertThat(beats(MovieTrace.find(movie, Progress.NONE))).hasSize(8);
  }

  @Test
  void measuresACellInGreyLevelsUnderAFlickeringLamp() {
    Movie movie =
        movie(
            50,
            9,
            2,
            (x, y, time) ->
                (1 + 0.1 * Math.sin(17 * time))
                    * (100 + (x < 12 ? 30 * transientAt(time, 1.5) : 0)));
    Beats beats =
        beats(
            MovieTrace.of(movie, List.of(new MovieRegion("cell", 0, 0, 12, 32)), Progress.NONE)
                .get(0));
    assertThat(beats).hasSize(6).allMatch(beat -> Math.abs(beat.amplitude() - 31) < 5);
  }

  @Test
  void followsAHeartThatDriftsOffItsFirstPlace() {
    Scene scene =
        (x, y, time) -> {
          double radius = 6 - 1.5 * transientAt(time, 1);
          return 150 - 60 / (1 + Math.exp(Math.hypot(x - 17 - 0.12 * time, y - 16) - radius));
        };
    assertThat(beats(MovieTrace.find(movie(12, 120, 3, scene), Progress.NONE))).hasSize(120);
  }

  @Test
  void findsAHeartThatStartsLate() {
    Movie movie =
        movie(
            10,
            70,
            2,
            (x, y, time) -> 100 + (x < 10 && y < 10 && time > 60 ? 20 * transientAt(time, 1) : 0));
    assertThat(beats(MovieTrace.find(movie, Progress.NONE)).size()).isBetween(10, 11);
  }

  @Test
  void refusesRegionsOutsideAndMoviesWithoutLength() {
    Movie movie = movie(10, 2, 1, (x, y, time) -> 0);
    assertThatThrownBy(() -> MovieTrace.of(movie, List.of(VENTRICLE), Progress.NONE))
        .hasMessageContaining("'ventricle' is outside");
    assertThatThrownBy(() -> movie(10, 1, 1, (x, y, time) -> 0)).hasMessageContaining("12 frames");
  }
}
