package org.beatj.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beatj.Jvm;
import org.beatj.Jvm.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KilledBatchIT {
  @Test
  @Timeout(240)
  void goesOnWhereItWasKilledAndEndsWithTheSameFiles(@TempDir Path temp)
      throws IOException, InterruptedException {
    Path in = temp.resolve("in");
    for (int i = 10; i < 70; i++) {
      Study.record(in.resolve(i + ".hea"), 50 + i);
    }
    Path out = temp.resolve("out");
    // Without its compiler Java needs many seconds for the rest, so the kill can't come too late.
    Process process =
        Jvm.java(
                "-Xint",
                "-jar",
                Jvm.CLI_JAR,
                "analyze",
                in,
                "--out",
                out,
                "--report",
                "--threads=2")
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD)
            .start();
    try {
      while (process.isAlive() && !Files.exists(out.resolve("13.beats.csv"))) {
        Thread.sleep(1);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(out.resolve("13.beats.csv")).exists();
    assertThat(out.resolve("summary.csv")).doesNotExist();

    Outcome resumed = Jvm.beatj("analyze", in, "--out", out, "--report");
    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertThat(resumed.out()).contains("60 ok (", "up to date)");
    Jvm.beatj("analyze", in, "--out", temp.resolve("unbroken"), "--report");
    assertThat(Study.contents(out)).isEqualTo(Study.contents(temp.resolve("unbroken")));
  }
}
