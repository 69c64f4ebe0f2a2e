package org.beatj.imagej.review;

import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.TiffEncoder;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.beatj.UsageException;
import org.beatj.beat.Beats;
import org.beatj.file.AtomicFile;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.imagej.chart.PagePainter;
import org.beatj.imagej.chart.PageStretches;
import org.beatj.imagej.chart.PngWriter;

/** Draws a page of a reviewed chart, for the screen or for print. */
public final class PagePicture {
  /** The dots per inch at which a page has its size on the screen, 4 pixels a millimetre. */
  private static final double SCREEN_DPI = 4 * 25.4;

  private final Review review;
  private final PagePainter painter;
  private final boolean intervals;

  /** Creates the pictures of a view, with or without the RR intervals. */
  public PagePicture(Review review, PagePainter painter, boolean intervals) {
    this.review = review;
    this.painter = painter;
    this.intervals = intervals;
  }

  /** Draws a page's paper and traces at a multiple of their size on the screen. */
  public BufferedImage paper(int page, PageStretches stretches, double zoom) {
    PageLayout layout = painter.layout();
    BufferedImage picture =
        new BufferedImage(
            (int) (layout.width() * zoom),
            (int) (layout.height() * zoom),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = picture.createGraphics();
    g.scale(zoom, zoom);
    painter.paint(g, review.document().image().getTitle(), page, stretches);
    g.dispose();
    return picture;
  }

  /** Draws the letters and what goes with them, in the page's own coordinates. */
  public void paintBeats(Graphics2D g, int page, Beats beats) {
    PageNotes notes = new PageNotes(g, painter.layout(), page);
    review.comparison().ifPresent(notes::reference);
    if (intervals) {
      notes.intervals(beats);
    }
    painter.paintLetters(g, page, beats);
  }

  private BufferedImage draw(int page, double zoom) {
    Optional<Beats> beats = review.document().beats();
    BufferedImage picture =
        paper(page, new PageStretches(review.document().recording(), beats.orElse(null)), zoom);
    Graphics2D g = picture.createGraphics();
    g.scale(zoom, zoom);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    beats.ifPresent(present -> paintBeats(g, page, present));
    g.dispose();
    return picture;
  }

  /** Saves a page as PNG or TIFF. Printed at its own resolution, the grid is in millimetres. */
  public void save(int page, int dpi, Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.matches(".*\\.(png|tiff?)")) {
      throw new UsageException(file + ": a page is saved as .png or .tif.");
    }
    BufferedImage picture = draw(page, dpi / SCREEN_DPI);
    AtomicFile.write(
        file,
        name.endsWith(".png")
            ? out -> PngWriter.write(picture, dpi, out)
            : out -> tiff(picture, dpi, out));
  }

  private static void tiff(BufferedImage picture, int dpi, OutputStream out) throws IOException {
    FileInfo info = new ImagePlus("", picture).getFileInfo();
    info.unit = "inch";
    info.pixelWidth = 1.0 / dpi;
    info.pixelHeight = 1.0 / dpi;
    new TiffEncoder(info).write(out);
  }
}
