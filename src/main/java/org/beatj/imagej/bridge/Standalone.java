package org.beatj.imagej.bridge;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ImageJ inside {@code beatj.jar}. It has no plugins folder, so it is given the menu here. */
public final class Standalone {
  /**
   * A line of plugins.config: the menu's path, the label, and the plugin unless it is a separator.
   */
  private static final Pattern ITEM = Pattern.compile("(Plugins>[^,]+), \"([^\"]+)\"(?:, (.+))?");

  private Standalone() {}

  /** Opens ImageJ's main window. Java exits when the user quits. */
  public static void start() {
    ImageJ main = new ImageJ(null, ImageJ.EMBEDDED);
    main.exitWhenQuitting(true);
    Map<String, Menu> menus = new HashMap<>();
    menus.put("Plugins", Menus.getImageJMenu("Plugins"));
    for (Matcher item : installCommands()) {
      menu(item.group(1), menus).add(new MenuItem(item.group(2))).addActionListener(main);
    }
  }

  private static Menu menu(String path, Map<String, Menu> menus) {
    if (!menus.containsKey(path)) {
      int last = path.lastIndexOf('>');
      Menu menu = new Menu(path.substring(last + 1));
      menu(path.substring(0, last), menus).add(menu);
      menus.put(path, menu);
    }
    return menus.get(path);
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
    return !threw.get() && !macro.wasError() && FailureMessages.count() == 0;
  }

  /** Adds the commands of {@code plugins.config}, and returns its lines. */
  private static List<Matcher> installCommands() {
    @SuppressWarnings("unchecked") // ImageJ's table is a raw Hashtable of strings.
    Map<String, String> commands = Menus.getCommands();
    try (BufferedReader config =
        new BufferedReader(
            new InputStreamReader(
                Standalone.class.getResourceAsStream("/plugins.config"), StandardCharsets.UTF_8))) {
      List<Matcher> items =
          config.lines().map(ITEM::matcher).filter(Matcher::matches).collect(Collectors.toList());
      items.stream()
          .filter(item -> item.group(3) != null)
          .forEach(item -> commands.put(item.group(2), item.group(3)));
      return items;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
