package org.beatj.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beatj.Jvm;

/**
 * The wall time of whole runs of {@code beatj.jar}, each in a cold JVM, beside that of {@code gzip
 * -1} over the same signal files. Its one argument is the folder of the MIT-BIH Arrhythmia
 * Database. It needs a POSIX shell, and 1.5 GB in the temporary folder.
 */
public final class ProcessBenchmark {
  private static final int RUNS = 5;

  private record Work(String title, ProcessBuilder command, List<Double> seconds) {
    Work(String title, ProcessBuilder command) {
      this(title, command, new ArrayList<>());
    }

    double median() {
      return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }
  }

  private final Path mitdb;
  private final Path scratch;
  private final Path out;

  private ProcessBenchmark(Path mitdb, Path scratch) {
    this.mitdb = mitdb;
    this.scratch = scratch;
    out = scratch.resolve("out");
  }

  /** Prints the median of five runs of each piece of work. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("beatj-benchmark");
    try {
      new ProcessBenchmark(Path.of(arguments[0]).toAbsolutePath(), scratch).run();
    } finally {
      delete(scratch);
    }
  }

  private void run() throws IOException, InterruptedException {
    ProcessBuilder gzip = new ProcessBuilder("sh", "-c", "cat *.dat | gzip -1");
    List<Work> works =
        List.of(
            new Work("gzip -1", gzip.directory(mitdb.toFile())),
            new Work("48 records, first lead", analyze(List.of(), mitdb, "--leads", "1")),
            new Work("48 records, both leads", analyze(List.of(), mitdb)),
            new Work("One record", analyze(List.of(), mitdb.resolve("208.hea"))),
            new Work("1 day, report, 256 MB", analyze(List.of("-Xmx256m"), days(1), "--report")),
            new Work("10 days, report, 1 GB", analyze(List.of("-Xmx1g"), days(10), "--report")));
    // Taking turns spreads a busy spell of the machine over all the work.
    for (int run = 0; run < RUNS; run++) {
      for (Work work : works) {
        work.seconds.add(time(work));
      }
    }
    for (Work work : works) {
      double ratio = work.median() / works.get(0).median();
      System.out.printf(
          Locale.ROOT, "%-24s %6.2f s %6.2f x gzip%n", work.title, work.median(), ratio);
    }
  }

  private ProcessBuilder analyze(List<String> jvmOptions, Path input, String... options) {
    List<Object> arguments = new ArrayList<>(jvmOptions);
    arguments.addAll(List.of("-jar", Jvm.CLI_JAR, "analyze", input, "--out", out));
    arguments.addAll(List.of(options));
    return Jvm.java(arguments.toArray());
  }

  /** Joins the 48 half-hour records into a day, and repeats that. */
  private Path days(int days) throws IOException {
    String name = "days" + days;
    Path signal = scratch.resolve(name + ".dat");
    try (OutputStream joined = Files.newOutputStream(signal);
        Stream<Path> files = Files.list(mitdb)) {
      List<Path> parts = files.filter(file -> file.toString().endsWith(".dat")).sorted().toList();
      for (int i = 0; i < days * parts.size(); i++) {
        Files.copy(parts.get(i % parts.size()), joined);
      }
    }
    String lead = name + ".dat 212 200 11 1024\n";
    String header = name + " 2 360 " + Files.size(signal) / 3 + "\n" + lead + lead;
    return Files.writeString(scratch.resolve(name + ".hea"), header);
  }

  private double time(Work work) throws IOException, InterruptedException {
    delete(out);
    Path log = scratch.resolve("log");
    work.command.redirectOutput(Redirect.DISCARD).redirectError(log.toFile());
    long start = System.nanoTime();
    if (work.command.start().waitFor() != 0) {
      throw new IllegalStateException(work.title + " failed: " + Files.readString(log));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
