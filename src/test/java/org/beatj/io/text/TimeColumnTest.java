package org.beatj.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.beatj.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.signal.Recording;
import org.beatj.text.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rates and gaps from times as loggers write them. Each sample holds its own number. */
class TimeColumnTest {
  private static final int LENGTH = 20_000;

  @TempDir Path folder;

  private Path file(String heading, int decimals, IntToDoubleFunction time, IntPredicate lost)
      throws IOException {
    StringBuilder text = new StringBuilder(heading + ";ecg\n");
    for (int i = 0; i < LENGTH; i++) {
      if (!lost.test(i)) {
        Decimals.append(text, time.applyAsDouble(i), decimals).append(';').append(i).append('\n');
      }
    }
    return Files.writeString(folder.resolve("r.csv"), text);
  }

  private static void assertInPlace(Recording recording, IntPredicate lost) {
    float[] expected = new float[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
      expected[i] = lost.test(i) ? Float.NaN : i;
    }
    Samples.assertSamples(recording, expected);
  }

  @ParameterizedTest
  @CsvSource({
    "128, 3",
    "130, 4",
    "250, 3",
    "256, 2",
    "360, 3",
    "512.4, 6",
    "800, 3",
    "950, 3",
    "1000, 3",
    "1024, 3",
    "2000, 3",
    "8000, 6"
  })
  void roundedTimesGiveTheExactRateAndGaps(double rate, int decimals) throws IOException {
    IntPredicate lost = i -> i >= 5000 && i < 5700 || i >= 16_380 && i < 16_400;
    Recording recording = Recordings.open(file("time", decimals, i -> 12 + i / rate, lost));
    assertThat(recording.rate()).isEqualTo(rate);
    assertThat(recording.warnings()).singleElement().asString().contains("jumps", "row 5001");
    assertInPlace(recording, lost);
  }

  @Test
  void singleLostRowsAreGapsAlsoUnderTheUsersRate() throws IOException {
    IntPredicate lost = i -> i % 997 == 500;
    Path file = file("time", 4, i -> i / 360.0, lost);
    assertInPlace(Recordings.open(file), lost);
    assertInPlace(Recordings.open(file, OptionalDouble.of(500)), lost);
  }

  @Test
  void lateStampsAreNoGaps() throws IOException {
    Random random = new Random(7);
    IntToDoubleFunction jitter = i -> (i + 0.9 * random.nextDouble()) / 250;
    IntToDoubleFunction packets = i -> i / 73 * 73 / 250.0;
    IntToDoubleFunction wholeSeconds = i -> (i + 100) / 250;
    IntToDoubleFunction stalls = i -> Math.max(i, i / 3000 * 3000 + (i < 3000 ? 0 : 200)) / 250.0;
    for (IntToDoubleFunction time :
        new IntToDoubleFunction[] {jitter, packets, wholeSeconds, stalls}) {
      Recording recording = Recordings.open(file("time (s)", 6, time, i -> false));
      assertThat(recording.rate()).isCloseTo(250, withinPercentage(0.1));
      assertInPlace(recording, i -> false);
    }
  }

  @Test
  void unitIsInferredWithAWarning() throws IOException {
    Recording recording = Recordings.open(file("timestamp", 0, i -> 4000.0 * i, i -> false));
    assertThat(recording.rate()).isEqualTo(250);
    assertThat(recording.warnings()).singleElement().asString().contains("suggest us");
    assertThat(Recordings.open(file("time_ms", 0, i -> i, i -> false)).rate()).isEqualTo(1000);
  }

  @Test
  void timesThatFitNoRateAreRefused() throws IOException {
    IntToDoubleFunction changing = i -> i < 10_000 ? i / 250.0 : 40 + (i - 10_000) / 500.0;
    assertRefused(file("time", 4, changing, i -> false), "uneven", "--rate");
    assertRefused(file("time (s)", 6, i -> i / 250 + i % 250 * 1e-5, i -> false), "uneven");
    assertRefused(file("time", 4, i -> -i / 250.0, i -> false), "backwards");
    assertRefused(file("time", 0, i -> 5, i -> false), "don't rise");
  }
}
