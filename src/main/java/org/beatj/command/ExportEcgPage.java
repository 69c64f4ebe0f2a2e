package org.beatj.command;

import ij.IJ;
import java.io.File;
import java.util.Optional;
import org.beatj.UsageException;
import org.beatj.imagej.bridge.Form;
import org.beatj.imagej.chart.Chart;
import org.beatj.imagej.chart.PagePainter;
import org.beatj.imagej.review.PagePicture;
import org.beatj.imagej.review.Review;
import org.beatj.imagej.review.window.ReviewWindow;
import org.beatj.text.Decimals;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * Saves a page of the chart as a PNG or TIFF {@code file} for print, at a resolution in {@code
 * dpi}. It is the page of some {@code rows} that holds a {@code time} in seconds, by default the
 * chart's current page. {@code intervals} writes the RR intervals on it.
 */
@Plugin(
    type = Command.class,
    label = "Export ECG Page...",
    headless = true,
    attrs = @Attr(name = "no-legacy"))
public final class ExportEcgPage extends ReviewCommand {
  @Parameter(label = "File (.png or .tif)", style = FileWidget.SAVE_STYLE, persist = false)
  private File file;

  @Parameter(
      label = "Time on the page (s)",
      description = "empty for this page",
      min = "0",
      required = false,
      persist = false)
  private Double time;

  @Parameter(
      label = "Rows",
      description = "empty for those of the chart",
      min = "1",
      max = "12",
      required = false,
      persist = false)
  private Integer rows;

  @Parameter(label = "Resolution (dpi)", min = "72", max = "600", required = false, persist = false)
  private int dpi = 300;

  @Parameter(label = "Write the RR intervals", required = false, persist = false)
  private boolean intervals;

  /** Creates the command. */
  public ExportEcgPage() {}

  @Override
  protected void prepare(Form form) {
    Optional<ReviewWindow> window = ReviewWindow.of(document());
    double rate = document().recording().rate();
    form.suggest("file", review().beside(".png").toAbsolutePath());
    form.suggest("time", window.map(open -> Decimals.format(open.sample() / rate, 3)).orElse(null));
    form.suggest("rows", window.map(open -> Math.min(12, open.rows())).orElse(null));
  }

  @Override
  public void run() {
    Review review = review();
    Chart chart = review.chart();
    PagePainter painter = rows == null ? chart.painter() : chart.painter().withRows(rows);
    long sample =
        time == null ? chart.layout().firstSample(chart.image().getCurrentSlice()) : sample(time);
    if (sample >= review.document().recording().length()) {
      throw new UsageException("time: " + time + " s is past the end of the recording.");
    }
    new PagePicture(review, painter, intervals)
        .save(painter.layout().pageOf(sample), dpi, file.toPath());
    IJ.showStatus("Saved the page to " + file);
  }
}
