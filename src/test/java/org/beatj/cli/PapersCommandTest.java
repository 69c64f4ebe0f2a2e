package org.beatj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.beatj.Jvm.Outcome;
import org.beatj.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the published methods to their papers' figures. */
class PapersCommandTest {
  private static String tables(String paper) {
    Outcome outcome = Cli.run("papers", SharedData.get("mitdb"), "--only", paper);
    assertThat(outcome.err()).isEmpty();
    return outcome.out();
  }

  /** Returns the numbers in a column of the first row that starts as a pattern says. */
  private static double[] cell(String tables, String start, int column) {
    String row =
        tables.lines().filter(line -> line.matches(start + " .*")).findFirst().orElseThrow();
    return Arrays.stream(row.split(" {2,}")[column].split("/"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static void assertUnaided(String tables) {
    assertThat(Arrays.stream(cell(tables, "all three", 2))).allMatch(percent -> percent >= 90);
  }

  @Test
  void chen() {
    String tables = tables("chen");
    assertThat(cell(tables, "all", 7)[0]).isLessThanOrEqualTo(0.46);
    for (String record : new String[] {"100", "119", "123"}) {
      assertThat(cell(tables, record + " +\\d+/\\d+", 4)[0]).isGreaterThanOrEqualTo(99.8);
    }
  }

  @Test
  void zrimsek() {
    String tables = tables("zrimsek");
    for (String row : new String[] {"0.4 +2", "0.5 +2", "0.6 +2", "0.8 +2", "0.6 +1"}) {
      assertThat(cell(tables, row, 4)).containsExactly(cell(tables, row, 2), within(2.0));
    }
  }

  @Test
  void gonzalez() {
    String tables = tables("gonzalez");
    double[] best = cell(tables, "daubechies, correlation", 2);
    assertThat(best[0]).isGreaterThanOrEqualTo(93.25);
    assertThat(best[1]).isGreaterThanOrEqualTo(91.43);
    assertThat(tables.lines().filter(line -> line.matches("\\d{3} +\\d+( +\\d+/\\d+){4}")))
        .hasSize(44);
    assertUnaided(tables);
  }

  @Test
  void moraes() {
    String tables = tables("moraes");
    assertUnaided(tables);
    double[] all = cell(tables, "44", 2);
    assertThat(all[0]).isGreaterThanOrEqualTo(90.74);
    assertThat(all[1]).isGreaterThanOrEqualTo(96.55);
  }

  @Test
  void folderWithoutTheRecordsIsRefused(@TempDir Path folder) {
    Outcome outcome = Cli.run("papers", folder);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("lacks 100.hea").hasLineCount(1);
  }
}
