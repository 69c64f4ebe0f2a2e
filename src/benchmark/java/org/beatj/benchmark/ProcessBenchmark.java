package org.beatj.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beatj.Jvm;

/**
 * The wall and CPU time of whole runs of {@code beatj.jar}, each in a cold JVM, beside those of
 * {@code gzip -1} over the same signal files. It takes the folder of the MIT-BIH Arrhythmia
 * Database, and perhaps an older jar to compare with. It needs a POSIX shell, and 1.5 GB in the
 * temporary folder.
 */
public final class ProcessBenchmark {
  private static final int RUNS = Integer.getInteger("runs", 5);

  /** Started as a user would, without the options that shorten the tests' processes. */
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The last line of the shell's {@code times}: the user and system time of its children. */
  private static final Pattern CHILDREN =
      Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\\s*$");

  private record Work(String title, List<String> command, List<Double> wall, List<Double> cpu) {
    Work(String title, List<String> command) {
      this(title, command, new ArrayList<>(), new ArrayList<>());
    }
  }

  private final Path mitdb;
  private final List<Path> jars;
  private final Path scratch;
  private final Path out;
  private final List<Work> works = new ArrayList<>();

  private ProcessBenchmark(Path mitdb, List<Path> jars, Path scratch) {
    this.mitdb = mitdb;
    this.jars = jars;
    this.scratch = scratch;
    out = scratch.resolve("out");
  }

  /** Prints the medians of five runs of each piece of work, or of {@code -Druns}. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Path> jars = new ArrayList<>(List.of(Jvm.CLI_JAR));
    Stream.of(arguments).skip(1).map(Path::of).forEach(jars::add);
    Path scratch = Files.createTempDirectory("beatj-benchmark");
    try {
      new ProcessBenchmark(Path.of(arguments[0]), jars, scratch).run();
    } finally {
      delete(scratch);
    }
  }

  private void run() throws IOException, InterruptedException {
    works.add(
        new Work("gzip -1", List.of("sh", "-c", "cat \"$0\"/*.dat | gzip -1", mitdb.toString())));
    add("48 records, first lead", List.of(), mitdb, "--leads", "1");
    add("48 records, both leads", List.of(), mitdb);
    add("One record", List.of(), mitdb.resolve("208.hea"));
    Path day = days(1);
    add("1 day, report, 256 MB", List.of("-Xmx256m"), day, "--report");
    add("1 day, waves, 256 MB", List.of("-Xmx256m"), day, "--report", "--waves");
    add("10 days, report, 1 GB", List.of("-Xmx1g"), days(10), "--report");
    // Taking turns spreads a busy spell of the machine over all the work.
    for (int run = 0; run < RUNS; run++) {
      for (Work work : works) {
        time(work);
      }
    }
    System.out.printf("%-24s %8s %8s %8s%n", "", "wall (s)", "x gzip", "CPU (s)");
    for (Work work : works) {
      double wall = median(work.wall);
      double ratio = wall / median(works.get(0).wall);
      System.out.printf(
          Locale.ROOT, "%-24s %8.2f %8.2f %8.2f%n", work.title, wall, ratio, median(work.cpu));
    }
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private void add(String title, List<String> jvmOptions, Path input, String... options) {
    // An older jar may not know the waves.
    for (int i = 0; i < (List.of(options).contains("--waves") ? 1 : jars.size()); i++) {
      List<String> command = new ArrayList<>(List.of(JAVA));
      command.addAll(jvmOptions);
      command.addAll(List.of("-jar", jars.get(i).toString(), "analyze", input.toString()));
      command.addAll(List.of("--out", out.toString()));
      command.addAll(List.of(options));
      works.add(new Work(i == 0 ? title : "  older jar", command));
    }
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

  private void time(Work work) throws IOException, InterruptedException {
    delete(out);
    Path log = scratch.resolve("log");
    List<String> line = new ArrayList<>(List.of("sh", "-c", "\"$@\" >/dev/null && times", "sh"));
    line.addAll(work.command);
    ProcessBuilder shell =
        new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile());
    shell.environment().put("LC_NUMERIC", "C");
    long start = System.nanoTime();
    int status = shell.start().waitFor();
    work.wall.add((System.nanoTime() - start) / 1e9);
    Matcher times = CHILDREN.matcher(Files.readString(log));
    if (status != 0 || !times.find()) {
      throw new IllegalStateException(work.title + " failed: " + Files.readString(log));
    }
    work.cpu.add(seconds(times, 1) + seconds(times, 3));
  }

  private static double seconds(Matcher times, int group) {
    return 60 * Double.parseDouble(times.group(group)) + Double.parseDouble(times.group(group + 1));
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
