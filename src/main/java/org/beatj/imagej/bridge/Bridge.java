package org.beatj.imagej.bridge;

import ij.IJ;
import ij.Macro;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.beatj.UsageException;
import org.beatj.imagej.Host;
import org.beatj.io.MissingRateException;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.module.ModuleException;

/**
 * The one ImageJ 1 plugin behind every menu item. Its argument names a {@link MenuCommand}. It
 * takes the inputs from a macro's options or from a dialog, runs the command and records its line.
 * It needs no SciJava context, so it works the same in Fiji and in plain ImageJ.
 */
public final class Bridge implements PlugIn {
  /** The last answers to each dialog, which it offers again. A macro never gets them. */
  private static final Map<String, Map<String, String>> ANSWERS = new ConcurrentHashMap<>();

  /** Creates the plugin. */
  public Bridge() {}

  @Override
  public void run(String className) {
    String title = "BeatJ";
    try {
      CommandInfo info = new CommandInfo(Class.forName(className).asSubclass(MenuCommand.class));
      title = info.getTitle().replace("...", "");
      String options = Macro.getOptions();
      // ImageJ's own commands and dialogs, if this one uses any, must not take its options.
      Macro.setOptions(null);
      if (options == null && Host.hasWindows()) {
        runWithDialog(info, title);
      } else {
        Form form = new Form(new CommandModule(info));
        form.read(options == null ? "" : options);
        execute(info, form);
      }
    } catch (CancellationException e) {
      Recorder.setCommand(null);
      IJ.showStatus(title + ": cancelled");
      Failures.stopMacro(Macro.MACRO_CANCELED);
    } catch (ClassNotFoundException | ModuleException | RuntimeException | OutOfMemoryError e) {
      Recorder.setCommand(null);
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        Failures.report(title, e);
      }
    }
  }

  /** Asks again, with the answers kept, for as long as other answers would help. */
  private static void runWithDialog(CommandInfo info, String title) throws ModuleException {
    CommandModule draft = new CommandModule(info);
    Form form = new Form(draft);
    if (ANSWERS.containsKey(title)) {
      ANSWERS.get(title).forEach(form::suggest);
    }
    ((MenuCommand) draft.getCommand()).prepare(form);
    boolean asks = !form.shown().isEmpty();
    String problem = null;
    do {
      if (asks && !FormDialog.ask(title, form, problem)) {
        throw new CancellationException();
      }
      try {
        execute(info, form);
        problem = null;
      } catch (UsageException | MissingRateException e) {
        if (!asks) {
          throw e;
        }
        problem = e.getMessage();
      }
    } while (problem != null);
    ANSWERS.put(title, form.shown().stream().collect(Collectors.toMap(f -> f.key, form::text)));
    record(info.getTitle(), form.line());
  }

  private static void execute(CommandInfo info, Form form) throws ModuleException {
    CommandModule module = new CommandModule(info);
    form.applyTo(module);
    try {
      module.getCommand().run();
    } finally {
      IJ.showProgress(1.0);
    }
  }

  /**
   * Gives ImageJ's recorder, if it is open, the line of a command that the user has just run.
   *
   * @param label as in the menu, such as {@code Analyze ECG...}
   * @param options as {@link MacroOptions#format} writes them
   */
  public static void record(String label, String options) {
    if (IJ.recording() && !Host.inMacro()) {
      // ImageJ would else add a line of its own, without the options.
      Recorder.setCommand(null);
      String call = Recorder.scriptMode() ? "IJ.run" : "run";
      String second = options.isEmpty() ? "" : ", \"" + Recorder.fixString(options) + "\"";
      Recorder.recordString(call + "(\"" + label + "\"" + second + ");\n");
    }
  }
}
