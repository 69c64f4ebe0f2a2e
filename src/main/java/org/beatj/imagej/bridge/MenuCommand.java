package org.beatj.imagej.bridge;

import org.scijava.command.Command;

/**
 * The base of BeatJ's commands. A line of {@code plugins.config} hands the class to the {@link
 * Bridge}, which makes a dialog field and a macro option of each {@code @Parameter} that is a
 * string, number, boolean, enum or file. A name such as {@code secondsPerRow} becomes the option
 * {@code seconds_per_row}, and a null stands for a field left empty.
 *
 * <p>Commands get no SciJava context from the bridge, so they use no services. They show their own
 * results. They fail by throwing a {@link org.beatj.BeatJException}, and end quietly by throwing a
 * {@link java.util.concurrent.CancellationException}.
 */
public abstract class MenuCommand implements Command {
  /** The style of the one string that gathers the options of detector and classifier. */
  public static final String METHOD_OPTIONS = "method options";

  /** The style of the one string that gathers the settings of the measures. */
  public static final String MEASURE_OPTIONS = "measure options";

  /** Creates the command. */
  protected MenuCommand() {}

  /**
   * Adapts the dialog before it opens; a macro with options doesn't come here. Throw here if the
   * command can't run, so that the user doesn't fill in a dialog for nothing.
   */
  protected void prepare(Form form) {}

  /**
   * Asks the user what can only be asked after the run, and {@linkplain Form#record records} the
   * answer. A macro doesn't come here.
   */
  protected void converse(Form form) {}
}
