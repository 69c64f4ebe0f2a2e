package org.beatj.imagej;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.imagej.patcher.LegacyInjector;
import org.beatj.Jvm;
import org.beatj.Jvm.Outcome;

/** An ImageJ in a fresh JVM, with the built plugin jar and only those libraries that Fiji ships. */
public final class Fiji {
  private static final List<Class<?>> LIBRARIES =
      List.of(
          org.scijava.Context.class,
          org.scijava.parsington.ExpressionParser.class,
          net.imglib2.Interval.class,
          org.apache.commons.math3.util.FastMath.class,
          org.apache.commons.lang3.StringUtils.class,
          com.opencsv.CSVReader.class,
          com.google.gson.Gson.class);

  private final Path home;
  private final List<Path> plugins = new ArrayList<>();

  /**
   * Installs ImageJ and BeatJ in an empty folder, which is also the user's home and work folder.
   */
  public Fiji(Path home) {
    this.home = home;
    install(Jvm.PLUGIN_JAR);
    LIBRARIES.forEach(library -> copy(location(library), "jars"));
  }

  /** Drops a jar into the plugins folder. */
  public void install(Path jar) {
    plugins.add(copy(jar, "plugins"));
  }

  /** Runs a macro's text in the ImageJ 1 layer of a headless Fiji. Its status is always 0. */
  public Outcome headless(String macro) {
    try {
      return headless(Files.writeString(home.resolve("test.ijm"), macro), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a macro's file, with an argument. */
  public Outcome headless(Path macro, String argument) {
    List<Path> classPath = new ArrayList<>(plugins);
    LIBRARIES.forEach(library -> classPath.add(location(library)));
    classPath.add(location(LegacyInjector.class));
    classPath.add(location(javassist.ClassPool.class));
    return run(classPath, true, Headless.class, macro.toAbsolutePath(), argument);
  }

  /**
   * Runs a test's main class beside a plain ImageJ, which loads BeatJ from its plugins folder. It
   * skips the test where there is no display.
   */
  public Outcome windows(Class<?> main, Object... arguments) {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Skipped: there is no display. Use xvfb-run.");
    return run(List.of(), false, main, arguments);
  }

  /** Returns the jar or folder of a class. */
  public static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private Outcome run(List<Path> jars, boolean headless, Class<?> main, Object... arguments) {
    String classPath =
        Stream.concat(Stream.of(location(ij.IJ.class), location(main)), jars.stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<Object> command = new ArrayList<>();
    command.addAll(List.of("-cp", classPath));
    command.addAll(List.of("--add-opens=java.base/java.lang=ALL-UNNAMED", "-Duser.home=" + home));
    command.addAll(List.of("-Dplugins.dir=" + home, "-Djava.awt.headless=" + headless));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return Jvm.run(Jvm.java(command.toArray()).directory(home.toFile()));
  }

  private Path copy(Path jar, String folder) {
    try {
      return Files.copy(
          jar, Files.createDirectories(home.resolve(folder)).resolve(jar.getFileName()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts ImageJ as a headless Fiji does. */
  public static final class Headless {
    private Headless() {}

    /** Takes a macro's file and its argument. */
    public static void main(String[] arguments) {
      LegacyInjector.preinit();
      ij.ImageJ.main(new String[] {"-port0", "-batch", arguments[0], arguments[1]});
    }
  }
}
