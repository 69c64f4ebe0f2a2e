package org.beatj.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.junit.jupiter.api.Test;

class Ec57Test {
  private static final Ec57 WHOLE = Ec57.standard().from(0);

  /** Reads beats such as {@code N1000 V1600}, at 1000 Hz in 10 s. */
  private static Beats beats(String text, Unreadable... unreadable) {
    List<Beat> beats =
        Arrays.stream(text.split(" "))
            .map(
                word ->
                    new Beat(
                        Long.parseLong(word.substring(1)), BeatClass.parse(word.substring(0, 1))))
            .toList();
    return new Beats(1000, 10_000, beats, List.of(unreadable));
  }

  private static String pairs(Ec57 comparison, String reference, String test, Episode... excluded) {
    return comparison.pairs(beats(reference), beats(test), List.of(excluded)).toString();
  }

  @Test
  void beatsMatchUpToTheWindow() {
    assertThat(pairs(WHOLE, "N1000 N2000", "N1150 N2151"))
        .isEqualTo("[N@1000/N@1150, N@2000/O, O/N@2151]");
    assertThat(pairs(WHOLE.window(10), "N1000", "N1011")).isEqualTo("[N@1000/O, O/N@1011]");
  }

  @Test
  void theCloserOfTwoTestBeatsMatches() {
    assertThat(pairs(WHOLE, "N1000", "V900 N1020")).isEqualTo("[O/V@900, N@1000/N@1020]");
  }

  @Test
  void pairAcrossTheStartGoesWithItsReferenceBeat() {
    assertThat(pairs(WHOLE.from(1), "N1010 N2000", "N990 N2000"))
        .isEqualTo("[N@1010/N@990, N@2000/N@2000]");
    assertThat(pairs(WHOLE.from(1), "N990 N2000", "N1010 N2000")).isEqualTo("[N@2000/N@2000]");
  }

  @Test
  void flutterIsLeftOut() {
    assertThat(pairs(WHOLE, "N1000 N5000", "N1000 V2500 V3000 N5000", new Episode(2000, 4000)))
        .isEqualTo("[N@1000/N@1000, N@5000/N@5000]");
  }

  @Test
  void annotatedOnlyForgivesTheEndsAlone() {
    assertThat(pairs(WHOLE.annotatedOnly(), "N2000 N4000", "N1000 N1990 N3000 N4010 N5000"))
        .isEqualTo("[N@2000/N@1990, O/N@3000, N@4000/N@4010]");
  }

  @Test
  void beatInAnUnreadableStretchIsStillMissed() {
    Unreadable noise = new Unreadable(1500, 2500, Unreadable.Cause.NOISE);
    Score score = WHOLE.compare(beats("N1000 V2000"), beats("N1000", noise));
    assertThat(score.count(Mark.V, Mark.X)).isEqualTo(1);
    assertThat(score.qrs().sensitivity()).isEqualTo(50);
  }

  @Test
  void fusionAndUnknownBeatsMakeNoFalseVentricularOnes() {
    Score score =
        WHOLE.compare(
            beats("V1000 V2000 F3000 Q4000 N5000 N6000 Q7000 F8000"),
            beats("V1000 N2000 V3000 V4000 V5000 N6000 S7000 S8000 V9000"));
    assertThat(score)
        .hasToString("QRS TP 8, FN 0, FP 1; VEB TP 1, FN 1, FP 2; SVEB TP 0, FN 0, FP 1");
    assertThat(score.vebFalsePositiveRate()).isEqualTo(40);
    assertThat(score.sveb().sensitivity()).isNaN();
    assertThat(score.plus(score).veb()).hasToString("TP 2, FN 2, FP 4");
  }

  @Test
  void whatCannotBeScoredIsRefused() {
    Beats beats = beats("N1000");
    assertThatThrownBy(() -> Ec57.standard().compare(beats, beats))
        .isInstanceOf(BeatJException.class)
        .hasMessageContaining("lasts 10 s, and scoring starts at 300 s");
    assertThatThrownBy(() -> WHOLE.from(2).compare(beats, beats))
        .hasMessageContaining("no beats from 2 s on");
    assertThatThrownBy(() -> WHOLE.compare(beats, new Beats(360, 10_000, List.of(), List.of())))
        .hasMessageContaining("360 Hz");
    assertThatThrownBy(() -> WHOLE.from(Double.NaN)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> WHOLE.window(-1)).isInstanceOf(UsageException.class);
  }
}
