package org.beatj.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.beatj.Jvm.Outcome;
import org.beatj.imagej.Fiji;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of a review in a headless Fiji. */
class ReviewMacroIT {
  @TempDir Path folder;

  @Test
  void editsOutlastClassifyingSavingAndLoading() {
    Outcome outcome =
        new Fiji(folder)
            .headless(
                """
                run("Demo ECG");
                run("Analyze ECG...");
                run("Review Beats");
                n = nResults;
                peak = getResult("sample", 4);
                time = getResult("time_s", 4);
                run("Relabel Cluster...", "cluster=2 label=F");
                run("Relabel Beat...", "beat=1 label=Q");
                run("Delete Beat...", "beat=5");
                print(nResults - n, Overlay.size - n);
                run("Add Beat...", "time=" + (time + 0.05) + " label=S");
                snapped = abs(getResult("sample", 4) - peak) <= 1;
                print(snapped, getResult("edited", 4));
                run("Move Beat...", "beat=2 time=" + (getResult("time_s", 1) + 0.01) + " exact");
                run("Reject Cluster...", "cluster=1 only=N");
                run("Undo Beat Edit");
                run("Mark Unreadable...", "from=20 to=30");
                run("Mark Readable...", "from=20 to=30");
                run("Add Episode...", "from=10 to=20 rhythm=ventricular_fibrillation");
                print(nResults - n);
                run("Trim Episode...", "at=12 to=15");
                run("Classify Beats...");
                run("Remove Episode...", "at=12");
                print(nResults - n, getResultString("label", 0), getResultString("label", 4));
                run("Save Beats...", "file=a");
                run("Save Beats...", "file=a.csv");
                run("Save Beats...", "file=a.beatj");
                close();
                run("Demo ECG");
                run("Load Beats...", "file=a.beatj");
                print(nResults - n, getResultString("label", 0), getResult("edited", 0));
                run("Load Beats...", "file=a");
                run("Save Beats...", "file=b.csv");
                run("Show Reference Beats...", "file=a.csv");
                run("Export ECG Page...", "file=page.png rows=1 dpi=150 intervals");
                run("Detect Beats...");
                run("Next Question");
                beat = getResult("beat", 0);
                asked = getResult("sample", 0);
                print(nResults, getResultString("label", 0));
                run("Teach Beat...", "beat=" + beat + " label=N");
                taught = getResult("sample", beat - 1) == asked;
                print(taught, getResult("edited", beat - 1), getResult("inferred", beat - 1));
                run("Save Beats...", "file=c");
                run("Load Beats...", "file=c");
                for (i = 0; i < 40 && nResults > 0; i++) {
                  run("Next Question");
                  if (nResults > 0) {
                    run("Teach Beat...", "beat=" + getResult("beat", 0) + " label=skip");
                  }
                }
                print(nResults);
                run("Relabel Beat...", "beat=99999 label=V");
                print("not reached");
                """);

    assertThat(outcome.out().lines())
        .as(outcome.err())
        .containsExactly("-1 -1", "1 1", "-13", "0 Q S", "0 Q 0", "1 Q", "1 1 0", "0");
    assertThat(outcome.err())
        .contains("1 episode of ventricular fibrillation.", "Relabel Beat: There is no beat 99999")
        .hasLineCount(2);
    assertThat(folder.resolve("b.csv")).hasSameBinaryContentAs(folder.resolve("a.csv"));
    assertThat(folder.resolve("page.png")).isNotEmptyFile();
  }
}
