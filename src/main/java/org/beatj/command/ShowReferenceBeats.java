package org.beatj.command;

import java.io.File;
import org.beatj.imagej.Host;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.review.window.ReviewWindow;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Shows the beats of a {@code file} beside those under review, with the disagreements marked, in
 * the review window and on exported pages. Its inputs are those of {@link LoadBeats}.
 */
@Plugin(
    type = Command.class,
    label = "Show Reference Beats...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class ShowReferenceBeats extends ReviewCommand {
  @Parameter(label = "File", persist = false)
  private File file;

  @Parameter(label = "Accept beats that miss the QRS complexes", required = false, persist = false)
  private boolean unchecked;

  /** Creates the command. */
  public ShowReferenceBeats() {}

  @Override
  protected void prepare(Form form) {
    super.prepare(form);
    form.suggest("file", review().beside(".atr"));
    form.hide("unchecked");
  }

  @Override
  public void run() {
    review().showReference(file.toPath(), !unchecked);
    if (Host.hasWindows()) {
      ReviewWindow.show(review());
    }
  }
}
