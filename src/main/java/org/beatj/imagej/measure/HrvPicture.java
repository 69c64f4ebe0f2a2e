package org.beatj.imagej.measure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.beatj.UsageException;
import org.beatj.file.AtomicFile;
import org.beatj.file.FileNames;
import org.beatj.imagej.chart.GraphicsSurface;
import org.beatj.imagej.chart.PngWriter;
import org.beatj.plot.Svg;
import org.beatj.report.hrv.HrvFigure;
import org.beatj.report.hrv.HrvFigure.Part;

/** The plots of HRV as pixels or as a file. */
public final class HrvPicture {
  private static final double UNITS_PER_INCH = 25.4 * Svg.PER_MM;

  private HrvPicture() {}

  /** Saves a part of a figure as SVG, or as PNG at a resolution. */
  public static void save(HrvFigure figure, Part part, int dpi, Path file) {
    String extension = FileNames.extension(file);
    if (extension.equals("svg")) {
      AtomicFile.writeText(file, figure.svg(part));
    } else if (extension.equals("png")) {
      double zoom = dpi / UNITS_PER_INCH;
      BufferedImage picture =
          draw(
              figure,
              part,
              (int) Math.round(part.width * zoom),
              (int) Math.round(part.height * zoom));
      AtomicFile.write(file, out -> PngWriter.write(picture, dpi, out));
    } else {
      throw new UsageException(file + ": plots are saved as .svg or .png.");
    }
  }

  /** Draws a part so that it fills a size in pixels. */
  static BufferedImage draw(HrvFigure figure, Part part, int width, int height) {
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    double zoom = Math.min((double) width / part.width, (double) height / part.height);
    Graphics2D g = picture.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.scale(zoom, zoom);
    try (GraphicsSurface surface = new GraphicsSurface(g)) {
      figure.draw(surface, part, width / zoom, height / zoom);
    }
    g.dispose();
    return picture;
  }
}
