package org.beatj.io.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.beatj.BeatJException;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnnotationsTest {
  @TempDir Path folder;

  private Path file(String hex) throws IOException {
    return Files.write(folder.resolve("r.atr"), HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  @Test
  void wordsOfTheSpecificationAreRead() throws IOException {
    // + at 18 with "(N", L at 77, a skip of 65,536, V with subtype 1, and the end.
    Annotations read = Annotations.read(file("1270 02fc 284e 3b08 00ec 0100 0000 0014 01f4 0000"));
    assertThat(read.all()).hasToString("[+(N@18, L@77, V@65613]");
    assertThat(read.all().get(2).subtype()).isEqualTo(1);
    assertThat(read.beats(360, 70_000))
        .containsExactly(new Beat(77, BeatClass.N), new Beat(65_613, BeatClass.V));
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void beatsAndUnreadableStretchesComeBackAsWritten() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      List<Beat> list = new ArrayList<>();
      List<Unreadable> unreadable = new ArrayList<>();
      long sample = random.nextInt(2) - 1;
      for (int i = random.nextInt(40); i > 0; i--) {
        long step = 1 + (random.nextLong() >>> 32 + random.nextInt(32));
        if (step > 2 && random.nextInt(5) == 0) {
          unreadable.add(new Unreadable(sample + 1, sample + step, Unreadable.Cause.NOISE));
        }
        sample += step;
        list.add(new Beat(sample, BeatClass.values()[random.nextInt(5)]));
      }
      Beats beats = new Beats(128 + round / 8.0, sample + 2, list, unreadable);
      Annotations.of(beats).write(folder.resolve("r.beatj"));
      Annotations read = Annotations.read(folder.resolve("r.beatj"));
      assertThat(read.rate()).hasValue(beats.rate());
      assertThat(read.beats(beats.rate(), beats.length())).isEqualTo(beats);
    }
  }

  @Test
  void beatInsideAnUnreadableStretchDoesNotEndIt() {
    Beats beats =
        new Beats(
            360,
            900,
            List.of(new Beat(100, BeatClass.N), new Beat(300, BeatClass.Q)),
            List.of(new Unreadable(100, 500, Unreadable.Cause.NOISE)));
    assertThat(Annotations.of(beats).beats()).isEqualTo(beats);
  }

  @Test
  void symbolsFallIntoTheClassesOfEc57() {
    StringBuilder classes = new StringBuilder();
    for (char symbol : "NLRB AaJSejn VEr F Q/f? !|x~+".toCharArray()) {
      classes.append(
          symbol == ' '
              ? " "
              : Annotation.of(0, symbol, "").beatClass().map(Enum::name).orElse("-"));
    }
    assertThat(classes).hasToString("NNNN SSSSSSS VVV F QQQQ -----");
  }

  @Test
  void flutterAndRhythmsLastUntilTheirEnd() {
    Path file = folder.resolve("r.atr");
    Annotations.of(
            360,
            List.of(
                Annotation.of(5, '+', "(N"),
                Annotation.of(10, '[', ""),
                Annotation.of(20, ']', ""),
                Annotation.of(30, '+', "(AFIB"),
                Annotation.of(40, '[', "")))
        .write(file);
    assertThat(Annotations.read(file).flutter()).hasToString("[VF from 10 to 20, VF from 40]");
    assertThat(Annotations.read(file).rhythms()).hasToString("[N from 5 to 30, AFIB from 30]");
  }

  @Test
  void timesFollowTheFramesOfTheHeaderOrTheFilesOwnResolution() throws IOException {
    Files.writeString(folder.resolve("r.hea"), "r 1 125 1000\nr.dat 16x4\n");
    Beats framed = Annotations.read(file("0a04 0000")).beats();
    assertThat(framed)
        .isEqualTo(new Beats(500, 4000, List.of(new Beat(40, BeatClass.N)), List.of()));

    Annotations.of(1000, List.of(Annotation.of(80, 'N', ""))).write(folder.resolve("r.fine"));
    assertThat(Annotations.read(folder.resolve("r.fine")).beats(500, 4000)).isEqualTo(framed);
  }

  @Test
  void cutFileWarnsAndOtherFilesAreRefused() throws IOException {
    Annotations cut = Annotations.read(file("0a04 0a04 0a"));
    assertThat(cut.all()).hasSize(2);
    assertThat(cut.warnings()).singleElement().asString().contains("cut short");

    Path text = Files.writeString(folder.resolve("text.atr"), "0:00.214 77 N\n0:01.028 370 N\n");
    for (Path file : List.of(text, file("0a04 00d0 0000"), folder.resolve("absent.atr"))) {
      assertThatThrownBy(() -> Annotations.read(file))
          .isInstanceOf(BeatJException.class)
          .hasMessageStartingWith(file + ": ");
    }
  }
}
