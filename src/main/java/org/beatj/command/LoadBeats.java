package org.beatj.command;

import ij.IJ;
import java.io.File;
import org.beatj.imagej.bridge.Form;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Takes the beats from a {@code file} in any format that {@link SaveBeats} writes. Beats of another
 * recording are refused; {@code unchecked} accepts a table or annotations that only seem so.
 */
@Plugin(
    type = Command.class,
    label = "Load Beats...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class LoadBeats extends ReviewCommand {
  @Parameter(label = "File", persist = false)
  private File file;

  @Parameter(label = "Accept beats that miss the QRS complexes", required = false, persist = false)
  private boolean unchecked;

  /** Creates the command. */
  public LoadBeats() {}

  @Override
  protected void prepare(Form form) {
    form.suggest("file", review().suggestedFile());
    form.hide("unchecked");
  }

  @Override
  public void run() {
    review().load(file.toPath(), !unchecked);
    IJ.showStatus(document().requireBeats().size() + " beats from " + file.getName());
  }
}
