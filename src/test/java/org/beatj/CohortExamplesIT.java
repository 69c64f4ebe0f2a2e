package org.beatj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beatj.Jvm.Outcome;
import org.beatj.analysis.Settings;
import org.beatj.batch.Batch;
import org.beatj.batch.BatchSettings;
import org.beatj.batch.Study;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.synthetic.SyntheticEcg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples for Slurm and for Python, and a batch under a cluster's bare locale. */
@EnabledOnOs(OS.LINUX)
class CohortExamplesIT {
  /** Stands in for Slurm: runs the tasks of an array side by side, and waits for them. */
  private static final String SBATCH =
      """
      #!/usr/bin/env bash
      while [[ $1 == --* ]]; do [[ $1 == --array=* ]] && count=${1#--array=1-}; shift; done
      job=$(cat "$1"); shift
      export SLURM_CPUS_PER_TASK=1 SLURM_ARRAY_TASK_COUNT=$count
      for task in $(seq "${count:-1}"); do
        SLURM_ARRAY_TASK_ID=${count:+$task} bash -c "$job" job "$@" >&2 &
      done
      wait; echo 1
      """;

  @TempDir Path folder;

  @Test
  void arrayJobEndsWithTheSummaryOfOneProcess() throws IOException {
    Path study = folder.resolve("a study");
    for (int bpm = 60; bpm <= 100; bpm += 20) {
      Study.record(study.resolve(bpm + ".hea"), bpm);
    }
    assertThat(Files.writeString(folder.resolve("sbatch"), SBATCH).toFile().setExecutable(true))
        .isTrue();
    ProcessBuilder script =
        new ProcessBuilder(
            "examples/slurm/cohort.sh",
            "" + Jvm.CLI_JAR,
            "2",
            "" + study,
            "--out",
            folder + "/parts");
    script.environment().merge("PATH", "" + folder, (path, own) -> own + File.pathSeparator + path);
    assertThat(Jvm.run(script).err()).contains("2 recordings: 2 ok,", "3 ok (3 up to date)");
    new Batch(new BatchSettings(List.of(study), Settings.defaults()), folder.resolve("one")).run();
    assertThat(folder.resolve("parts/summary.csv"))
        .hasSameBinaryContentAs(folder.resolve("one/summary.csv"));
  }

  @Test
  void nameThatTheLocaleCannotSpellGetsAdvice() throws IOException {
    Study.record(folder.resolve("in/a.hea"), 60);
    Jvm.run(
        new ProcessBuilder("bash", "-c", "cp a.hea M$'\\xc3\\xbc'ller.hea")
            .directory(folder.resolve("in").toFile()));
    ProcessBuilder java =
        Jvm.java(
            "-jar", Jvm.CLI_JAR, "analyze", folder.resolve("in"), "--out", folder.resolve("out"));
    java.environment().put("LC_ALL", "C");
    Outcome outcome = Jvm.run(java);
    assertThat(outcome.err()).contains("ller.hea", "LC_ALL=C.UTF-8").doesNotContain("Exception");
    assertThat(Study.column(folder.resolve("out"), "status")).containsExactly("failed", "ok");
    java.command().set(java.command().size() - 3, folder + "/in/M*.hea");
    java.command("bash", "-c", String.join(" ", java.command()));
    assertThat(Jvm.run(java).err()).contains("ller.hea", "LC_ALL=C.UTF-8");
    Jvm.run(new ProcessBuilder("rm", "-r", folder + "/in"));
  }

  @Test
  void pythonTurnsAnArrayIntoATable() {
    String python = System.getProperty("beatj.python", "/usr/bin/python3");
    assumeTrue(
        Files.exists(Path.of(python))
            && Jvm.run(new ProcessBuilder(python, "-c", "import jpype, pandas")).status() == 0,
        "Skipped: " + python + " lacks JPype or pandas. Name another with -Dbeatj.python.");
    ProcessBuilder example =
        new ProcessBuilder(python, "examples/python/beats.py", "" + Jvm.CLI_JAR);
    example.environment().putIfAbsent("CLASSPATH", "/usr/share/java/org.jpype.jar");
    Outcome outcome = Jvm.run(example);
    Beats known = SyntheticEcg.seeded(1).beats();
    assertThat(outcome.out())
        .as(outcome.err())
        .startsWith(known.size() + " beats, " + known.count(BeatClass.V) + " ventricular");
  }
}
