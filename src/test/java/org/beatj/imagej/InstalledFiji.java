package org.beatj.imagej;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.imagej.patcher.LegacyInjector;
import org.beatj.Jvm;
import org.beatj.Jvm.Outcome;
import org.scijava.Gateway;

/**
 * The Fiji that the property {@code fiji.dir} names, started without its launcher and with its
 * updater off. Nothing is written to it: the built plugin goes into a scratch folder.
 */
public final class InstalledFiji {
  private final Path fiji;
  private final Path home;

  /** Prepares a start from an empty folder. Without an installed Fiji, it skips the test. */
  public InstalledFiji(Path home) throws IOException {
    String folder = System.getProperty("fiji.dir", "");
    assumeTrue(!folder.isEmpty(), "Skipped: no installed Fiji. Name its Fiji.app with -Dfiji.dir.");
    fiji = Path.of(folder).toAbsolutePath();
    this.home = home;
    Files.copy(
        Jvm.PLUGIN_JAR, Files.createDirectories(home.resolve("plugins")).resolve("BeatJ_.jar"));
  }

  /** Runs a macro as {@code --headless -macro} does. */
  public Outcome headless(String macro) throws IOException {
    Path file = Files.writeString(home.resolve("test.ijm"), macro);
    return run(true, "net.imagej.Main", "--headless", "-macro", file);
  }

  /** Starts Fiji, and runs a class's {@code main} beside it. */
  public Outcome beside(boolean headless, Class<?> main) throws IOException {
    return run(headless, Launcher.class.getName(), main.getName());
  }

  private Outcome run(boolean headless, Object... arguments) throws IOException {
    List<String> classPath = new ArrayList<>();
    classPath.add(home.resolve("plugins/BeatJ_.jar").toString());
    classPath.add(Fiji.location(Launcher.class).toString());
    for (String folder : List.of("jars", "jars/bio-formats", "plugins")) {
      try (Stream<Path> files = Files.list(fiji.resolve(folder))) {
        files
            .filter(file -> file.getFileName().toString().matches("(?!BeatJ_).*\\.jar"))
            .sorted()
            .forEach(jar -> classPath.add(jar.toString()));
      }
    }
    List<Object> command = new ArrayList<>();
    for (String name : List.of("lang", "lang.reflect", "util", "net", "nio")) {
      command.add("--add-opens=java.base/java." + name + "=ALL-UNNAMED");
    }
    for (String name : List.of("java.awt", "javax.swing", "sun.awt", "sun.awt.X11", "sun.swing")) {
      command.add("--add-opens=java.desktop/" + name + "=ALL-UNNAMED");
    }
    for (String name : List.of("imagej.dir", "ij.dir", "fiji.dir")) {
      command.add("-D" + name + "=" + fiji);
    }
    for (String name :
        List.of("plugins.dir", "user.home", "java.util.prefs.userRoot", "java.io.tmpdir")) {
      command.add("-D" + name + "=" + home);
    }
    command.addAll(
        List.of("-Dimagej.updater.disableAutocheck=true", "-Djava.awt.headless=" + headless));
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    command.addAll(List.of(arguments));
    return Jvm.run(Jvm.java(command.toArray()).directory(home.toFile()));
  }

  /** Starts Fiji before any class of ImageJ 1 is loaded. */
  public static final class Launcher {
    private Launcher() {}

    /** Takes the name of the class to run, and ends with status 1 if that throws. */
    public static void main(String[] arguments) {
      int status = 1;
      try {
        LegacyInjector.preinit();
        Gateway gateway =
            (Gateway) Class.forName("net.imagej.ImageJ").getConstructor().newInstance();
        if (!GraphicsEnvironment.isHeadless()) {
          gateway.ui().showUI();
          Desktop.watch();
        }
        Class.forName(arguments[0]).getMethod("main", Gateway.class).invoke(null, gateway);
        status = 0;
      } catch (ReflectiveOperationException e) {
        e.printStackTrace();
      } finally {
        Runtime.getRuntime().halt(status);
      }
    }
  }
}
