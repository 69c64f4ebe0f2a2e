package org.beatj.report.hrv;

import java.util.Collections;
import org.beatj.beat.Beats;
import org.beatj.beat.Stretch;
import org.beatj.measure.MeasureSettings;
import org.beatj.measure.Measures;
import org.beatj.measure.NnIntervals;
import org.beatj.plot.PlotArea;
import org.beatj.plot.Surface;
import org.beatj.plot.Svg;
import org.beatj.span.Timeline;

/**
 * The tachogram, spectrum and Poincaré plot of a stretch, in a journal's sizes. It is immutable.
 */
public final class HrvFigure {
  /** What a picture shows, with its size in millimetres: two columns of a page, or one. */
  public enum Part {
    ALL(170, 125),
    TACHOGRAM(170, 60),
    SPECTRUM(85, 65),
    POINCARE(70, 70);

    /** The size in the units of a {@link Surface}. */
    public final int width;

    public final int height;

    Part(int widthMm, int heightMm) {
      width = widthMm * Svg.PER_MM;
      height = heightMm * Svg.PER_MM;
    }
  }

  /** The share of the whole figure's height that the tachogram has. */
  private static final double UPPER_SHARE = 0.45;

  private final Measures measures;
  private final TachogramPlot tachogram;
  private final NnPlots plots;

  /** Measures a stretch of beats. */
  public HrvFigure(Beats beats, MeasureSettings settings, Stretch stretch, Timeline timeline) {
    measures = Measures.over(beats, settings, Collections.singletonList(stretch)).get(0);
    NnIntervals nn = NnIntervals.of(beats, settings, stretch.start(), stretch.end());
    tachogram =
        new TachogramPlot(beats, stretch, nn, NnIntervals.suspects(beats, settings), timeline);
    plots = new NnPlots(nn, settings, measures);
  }

  /** Returns the measures of the stretch. */
  public Measures measures() {
    return measures;
  }

  /** Draws a part in a size, which may be larger than its own. */
  public void draw(Surface surface, Part part, double width, double height) {
    PlotArea whole = new PlotArea(0, 0, width, height);
    switch (part) {
      case TACHOGRAM:
        tachogram.draw(surface, whole);
        break;
      case SPECTRUM:
        plots.spectrum(surface, whole);
        break;
      case POINCARE:
        plots.poincare(surface, whole);
        break;
      default:
        double split = UPPER_SHARE * height;
        double left = width - Math.min(height - split, width / 2);
        tachogram.draw(surface, new PlotArea(0, 0, width, split));
        plots.spectrum(surface, new PlotArea(0, split, left, height));
        plots.poincare(surface, new PlotArea(left, split, width, height));
    }
  }

  /** Returns a part as the text of an SVG file. */
  public String svg(Part part) {
    return Svg.file(
        part.width,
        part.height,
        "Heart rate variability",
        surface -> draw(surface, part, part.width, part.height));
  }
}
