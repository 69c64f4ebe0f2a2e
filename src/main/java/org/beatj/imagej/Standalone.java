package org.beatj.imagej;

import ij.IJ;
import ij.ImageJ;
import ij.Macro;
import ij.Menus;
import ij.macro.Interpreter;
import ij.plugin.frame.Editor;
import java.awt.Menu;
import java.awt.MenuItem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.beatj.imagej.bridge.Failures;

/** The ImageJ inside {@code beatj.jar}. It has no plugins folder, so it is given the menu here. */
public final class Standalone {
  private static final Pattern ITEM = Pattern.compile("Plugins>BeatJ, \"([^\"]+)\"(?:, (.+))?");

  private Standalone() {}

  /** Opens ImageJ's main window. Java exits when the user quits. */
  public static void start() {
    ImageJ main = new ImageJ(null, ImageJ.EMBEDDED);
    main.exitWhenQuitting(true);
    Menu menu = new Menu("BeatJ");
    for (String label : installCommands()) {
      menu.add(new MenuItem(label)).addActionListener(main);
    }
    Menus.getImageJMenu("Plugins").add(menu);
  }

  /**
   * Runs a macro in an ImageJ that has Fiji's headless patches.
   *
   * @param problems hears of exceptions; ImageJ and BeatJ print other failures themselves
   * @return false if a command failed or the macro has an error
   */
  public static boolean runMacro(String text, String argument, Consumer<Throwable> problems) {
    // ImageJ makes its table of commands when it first runs one.
    IJ.run("Close All");
    installCommands();
    AtomicBoolean threw = new AtomicBoolean();
    IJ.setExceptionHandler(
        problem -> {
          if (!Macro.MACRO_CANCELED.equals(problem.getMessage())) {
            threw.set(true);
            problems.accept(problem);
          }
        });
    Interpreter macro = new Interpreter();
    try {
      macro.run(Editor.doInclude(text), argument);
    } catch (RuntimeException e) {
      IJ.handleException(e);
    }
    return !threw.get() && !macro.wasError() && Failures.count() == 0;
  }

  /** Adds the commands of {@code plugins.config}, and returns their labels; "-" is a separator. */
  private static List<String> installCommands() {
    @SuppressWarnings("unchecked") // ImageJ's table is a raw Hashtable of strings.
    Map<String, String> commands = Menus.getCommands();
    try (BufferedReader config =
        new BufferedReader(
            new InputStreamReader(
                Standalone.class.getResourceAsStream("/plugins.config"), StandardCharsets.UTF_8))) {
      List<Matcher> items =
          config.lines().map(ITEM::matcher).filter(Matcher::matches).collect(Collectors.toList());
      items.stream()
          .filter(item -> item.group(2) != null)
          .forEach(item -> commands.put(item.group(1), item.group(2)));
      return items.stream().map(item -> item.group(1)).collect(Collectors.toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
