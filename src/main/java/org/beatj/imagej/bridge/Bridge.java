package org.beatj.imagej.bridge;

import ij.IJ;
import ij.Macro;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.TextArea;
import java.util.Collections;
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
    String options = Macro.getOptions();
    try {
      run(Class.forName(className).asSubclass(MenuCommand.class), options, options == null);
    } catch (ClassNotFoundException e) {
      FailureMessages.report("BeatJ", e);
    }
  }

  /**
   * Runs a command for the user, as a dropped file does. Its dialog opens only if the options turn
   * out not to be enough.
   */
  public static void run(Class<? extends MenuCommand> command, Map<String, String> options) {
    forgetChoiceOfPath();
    run(command, MacroOptions.format(options), !Host.inMacro());
  }

  /** Fiji's File &gt; Open has just recorded its file chooser, as a line that can't be replayed. */
  private static void forgetChoiceOfPath() {
    Recorder recorder = Recorder.getInstance();
    for (Component part : recorder == null ? new Component[0] : recorder.getComponents()) {
      if (part instanceof TextArea) {
        TextArea lines = (TextArea) part;
        lines.setText(lines.getText().replaceFirst("(?m)^.*run\\(.*\"Select path\".*\\R?\\z", ""));
      }
    }
  }

  private static void run(Class<? extends MenuCommand> command, String options, boolean mayAsk) {
    CommandInfo info = new CommandInfo(command);
    // ImageJ's own commands and dialogs, if this one uses any, must not take its options.
    Macro.setOptions(null);
    try {
      Form form = new Form(new CommandModule(info));
      form.read(options == null ? "" : options);
      if (!mayAsk || !Host.hasWindows()) {
        execute(info, form, false);
      } else if (options == null) {
        ANSWERS.getOrDefault(info.getTitle(), Collections.emptyMap()).forEach(form::suggest);
        converse(info, form, null);
      } else {
        String problem = attempt(info, form);
        if (problem != null) {
          converse(info, form, problem);
        } else {
          record(info.getTitle(), form.line());
        }
      }
    } catch (CancellationException e) {
      Recorder.setCommand(null);
      IJ.showStatus(title(info) + ": cancelled");
      FailureMessages.stopMacro(Macro.MACRO_CANCELED);
    } catch (ModuleException | RuntimeException | LinkageError | OutOfMemoryError e) {
      Recorder.setCommand(null);
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        FailureMessages.report(title(info), e);
      }
    }
  }

  /** Shows the dialog, and again with the answers kept for as long as other answers would help. */
  private static void converse(CommandInfo info, Form form, String firstProblem)
      throws ModuleException {
    ((MenuCommand) new CommandModule(info).getCommand()).prepare(form);
    if (form.shown().isEmpty()) {
      execute(info, form, true);
    } else {
      String problem = firstProblem;
      do {
        if (!FormDialog.ask(title(info), form, problem)) {
          throw new CancellationException();
        }
        problem = attempt(info, form);
      } while (problem != null);
    }
    ANSWERS.put(
        info.getTitle(), form.shown().stream().collect(Collectors.toMap(f -> f.key, form::text)));
    record(info.getTitle(), form.line());
  }

  /** Runs the command, and returns what is wrong with the form, or null if nothing is. */
  private static String attempt(CommandInfo info, Form form) throws ModuleException {
    try {
      execute(info, form, true);
      return null;
    } catch (UsageException | MissingRateException e) {
      return e.getMessage();
    }
  }

  private static String title(CommandInfo info) {
    return info.getTitle().replace("...", "");
  }

  private static void execute(CommandInfo info, Form form, boolean byUser) throws ModuleException {
    CommandModule module = new CommandModule(info);
    form.applyTo(module);
    try {
      module.getCommand().run();
      if (byUser) {
        ((MenuCommand) module.getCommand()).converse(form);
      }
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
