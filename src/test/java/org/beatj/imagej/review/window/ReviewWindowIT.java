package org.beatj.imagej.review.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.beatj.Jvm;
import org.beatj.Jvm.Outcome;
import org.beatj.SharedData;
import org.beatj.imagej.Fiji;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reviews with real keys and clicks, then replays what was recorded in a headless Fiji. */
class ReviewWindowIT {
  @TempDir Path folder;

  @Test
  void theDemo() throws IOException {
    reviewAndReplay("run('Demo ECG');");
  }

  @Test
  void record208() throws IOException {
    reviewAndReplay(
        "run('Open ECG...', 'file=[" + inMacro(SharedData.get("mitdb/208.hea")) + "]');");
  }

  private void reviewAndReplay(String open) throws IOException {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Skipped: there is no display. Use xvfb-run.");
    Fiji fiji = new Fiji(folder);
    Path file = folder.resolve("my review.beats.json");
    // The session looks inside the window, so it needs BeatJ on its own class path.
    String classPath =
        Stream.of(Jvm.CLI_JAR, Fiji.location(getClass()), Fiji.location(Assertions.class))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    Outcome review =
        Jvm.run(
            Jvm.java(
                "-cp",
                classPath,
                "-Dplugins.dir=" + folder,
                "-Duser.home=" + folder,
                ReviewSession.class.getName(),
                open,
                inMacro(file)));
    assertThat(review.status()).as(review.err()).isZero();
    assertThat(review.err()).doesNotContain("at org.beatj");
    assertThat(review.out())
        .contains(
            "Relabel Cluster...",
            "Add Beat...",
            "Undo Beat Edit",
            "Trim Episode...",
            "Teach Beat...",
            "Apply to Similar Beats");
    Path byHand = Files.move(file, folder.resolve("by hand.json"));

    Outcome replay = fiji.headless(open + "run('Analyze ECG...');\n" + review.out());

    // Doubts about the recording are no failure.
    assertThat(replay.err().lines()).allMatch(line -> line.matches("BeatJ: \\S.*: \\d+.*"));
    assertThat(file).as(review.out()).hasSameBinaryContentAs(byHand);
  }

  private static String inMacro(Path path) {
    return path.toString().replace('\\', '/');
  }
}
