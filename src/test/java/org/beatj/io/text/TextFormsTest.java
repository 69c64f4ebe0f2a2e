package org.beatj.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.io.Recordings;
import org.beatj.io.Samples;
import org.beatj.io.text.TextForms.Form;
import org.beatj.signal.Recording;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One ECG, saved in every form, gives the same samples and the same beats. */
class TextFormsTest {
  private static final int[] MICROVOLTS = new int[12 * TextForms.RATE];
  private static List<String> expected;

  @TempDir Path folder;

  @BeforeAll
  static void synthesize() {
    SyntheticEcg ecg =
        SyntheticEcg.seeded(5).withRate(TextForms.RATE).withDuration(12).withPattern("NNNNV");
    float[] millivolts = ecg.recording().read(0, 0, MICROVOLTS.length);
    Arrays.setAll(MICROVOLTS, i -> Math.round(1000 * millivolts[i]));
    expected = beats(Recording.of(TextForms.RATE, scaled(1e-3)));
    assertThat(expected).hasSize(ecg.beats().size());
  }

  private static float[][] scaled(double factor) {
    return Samples.scaled(new int[][] {MICROVOLTS}, x -> x * factor);
  }

  private static List<String> beats(Recording recording) {
    return new Analysis(Settings.defaults())
        .analyze(recording).beats().asList().stream().map(Object::toString).toList();
  }

  @ParameterizedTest
  @MethodSource("org.beatj.io.text.TextForms#all")
  void formGivesTheSameSamplesAndBeats(Form form) throws IOException {
    Path file = Files.write(folder.resolve("r.txt"), form.bytes(MICROVOLTS));
    Recording recording = Recordings.open(file);

    assertThat(recording.rate()).isEqualTo(TextForms.RATE);
    assertThat(recording.leads()).hasToString("[" + form.lead + "]");
    assertThat(recording.warnings()).isEmpty();
    double first = recording.read(0, 0, 1)[0];
    double factor =
        List.of(1.0, 1e-3, 24.0 / 65_536).stream()
            .filter(each -> Math.abs(first / MICROVOLTS[0] / each - 1) < 1e-3)
            .findFirst()
            .orElseThrow();
    Samples.assertSamples(recording, scaled(factor));
    assertThat(beats(recording)).isEqualTo(expected);
    assertThat(Recordings.list(folder)).containsExactly(file);
  }
}
