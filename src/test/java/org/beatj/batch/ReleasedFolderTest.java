package org.beatj.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beatj.analysis.Settings;
import org.beatj.io.saved.SavedBeats;
import org.junit.jupiter.api.Test;

/**
 * Opens a folder that release 1 wrote for three generated recordings. The table of the first is
 * corrected, and the second has saved beats.
 */
class ReleasedFolderTest extends BatchFixture {
  private static final Path RELEASED = Path.of("src/test/resources/org/beatj/batch/release-1");

  @Test
  void settingsCorrectionsAndColumnsAllCarryOver() throws IOException {
    record("a.hea", 60);
    record("b.hea", 80);
    record("c.hea", 100);
    for (Map.Entry<String, ByteBuffer> file : Study.contents(RELEASED).entrySet()) {
      Files.createDirectories(out.resolve(file.getKey()).getParent());
      Files.write(out.resolve(file.getKey()), file.getValue().array());
    }
    BatchSettings stored = BatchSettings.read(out.resolve("settings.json"));
    assertThat(stored.analysis()).isEqualTo(Settings.defaults());
    assertThat(stored.window()).isEqualTo(10);

    BatchResult result = run(stored.withInputs(List.of(in)));

    assertThat(result.failed() + result.upToDate()).isZero();
    assertThat(column("saved_beats")).containsExactly("a.beats.csv", "b.beats.json", "");
    assertThat(column("f_beats")).containsExactly("1", "1", "0");
    assertThat(column("unreadable_pct")).containsExactly("0.00", "10.00", "0.00");
    assertThat(SavedBeats.read(out.resolve("b.beats.json")).history().edits()).hasSize(2);
    for (String kept : List.of("a.beats.csv", "b.beats.json")) {
      assertThat(out.resolve(kept)).hasSameBinaryContentAs(RELEASED.resolve(kept));
    }
    // Nothing says whether the old summary was changed, so it is kept. The receipts vouch for the
    // rest.
    assertThat(problems).singleElement().asString().contains("summary.csv.bak");
    for (String table : List.of("summary.csv", "c.beats.csv", "c.events.csv", "c.windows.csv")) {
      assertThat(Files.readAllLines(out.resolve(table)).get(0))
          .startsWith(Files.readAllLines(RELEASED.resolve(table)).get(0));
    }
  }
}
