package org.beatj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.beatj.Jvm.Outcome;
import org.beatj.io.edf.EdfFile;
import org.beatj.io.wfdb.WfdbFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoCommandTest {
  @TempDir Path folder;

  @Test
  void printsWhatTheFileHolds() throws IOException {
    WfdbFiles.write(folder, "r", 212, new int[32_580], new int[32_580]);
    Outcome outcome = Cli.run("info", folder.resolve("r.dat"));
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .isEqualToNormalizingNewlines(
            """
            File:      r.hea, r.dat
            Format:    WFDB
            Rate:      360 Hz
            Samples:   32580
            Duration:  90.500 s (0:01:31)
            Leads:     2
               1  V1 (mV)
               2  V2 (mV)
            Analysed:  V1, V2
            """);
  }

  @Test
  void goesOnAfterAFailureAndNamesNoPatient() throws IOException {
    Path text = Files.writeString(folder.resolve("a.csv"), "3\n1\n4\n");
    Path edf = Files.write(folder.resolve("b.edf"), new EdfFile(1, "1").signal("Resp", 1).bytes());
    Outcome outcome = Cli.run("info", text, edf);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("a.csv", "--rate").hasLineCount(1);
    assertThat(outcome.out()).contains("Resp (uV), no ECG").doesNotContain("Jane", "1951");

    assertThat(Cli.run("info", text, "--rate", 512.4).out()).contains("512.4 Hz");
    assertThat(Cli.run("info", text, "--rate", -1).status()).isEqualTo(2);
  }
}
