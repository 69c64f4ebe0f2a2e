package org.beatj.command;

import ij.IJ;
import java.io.File;
import org.beatj.imagej.bridge.Form;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * Saves the beats to a {@code file}: {@code .json} with edits and settings, {@code .csv} as the
 * table, and any annotator's name, such as {@code .beatj}, as WFDB annotations.
 */
@Plugin(
    type = Command.class,
    label = "Save Beats...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class SaveBeats extends ReviewCommand {
  @Parameter(label = "File", style = FileWidget.SAVE_STYLE, persist = false)
  private File file;

  /** Creates the command. */
  public SaveBeats() {}

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    form.suggest("file", review().suggestedFile());
  }

  @Override
  public void run() {
    IJ.showStatus("Saved the beats to " + review().save(file.toPath()));
  }
}
