package org.beatj.command;

import org.beatj.imagej.bridge.Form;
import org.scijava.plugin.Parameter;

/** An edit of the beats in some rows of the table. */
abstract class RowsCommand extends ReviewCommand {
  @Parameter(label = "Beat", description = "its row in the table", min = "1", persist = false)
  private Integer beat;

  @Parameter(
      label = "Last beat",
      description = "empty for just the one",
      min = "1",
      required = false,
      persist = false)
  private Integer last;

  @Override
  protected void prepare(Form form) {
    suggestBeat(form);
    form.suggest("last", null);
  }

  final int first() {
    return beat;
  }

  final int last() {
    return last == null ? beat : last;
  }
}
