package org.beatj;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the built jars in a fresh JVM, as a user would. */
public final class Jvm {
  /** The self-contained jar. */
  public static final Path CLI_JAR = Path.of("target/beatj.jar").toAbsolutePath();

  /** The jar that goes into Fiji. */
  public static final Path PLUGIN_JAR = Path.of("target/BeatJ_.jar").toAbsolutePath();

  /** How a process ended. */
  public record Outcome(int status, String out, String err) {}

  private Jvm() {}

  /** Runs {@code java -jar beatj.jar} with these arguments. */
  public static Outcome beatj(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of("-jar", CLI_JAR));
    all.addAll(List.of(arguments));
    return run(java(all.toArray()));
  }

  /** Prepares {@code java} with these arguments. */
  public static ProcessBuilder java(Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // These processes end before the optimising compiler has paid for itself.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return new ProcessBuilder(command);
  }

  /** Runs a process to its end. One that hangs is killed, and fails the test. */
  public static Outcome run(ProcessBuilder builder) {
    try {
      Path out = Files.createTempFile("beatj", ".out");
      Path err = Files.createTempFile("beatj", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        boolean ended = process.waitFor(4, TimeUnit.MINUTES);
        assertThat(ended).as("%s hangs: %s", builder.command(), text(err)).isTrue();
        return new Outcome(process.exitValue(), text(out), text(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
