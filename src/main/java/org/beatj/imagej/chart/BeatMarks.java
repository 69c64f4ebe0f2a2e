package org.beatj.imagej.chart;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;

/** How a beat's class is shown: by its letter, and by a colour of Okabe and Ito's palette. */
public final class BeatMarks {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.BOLD, 12);

  private static final BasicStroke THIN =
      new BasicStroke(1.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final BasicStroke BOLD =
      new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final int WIDTH = 14;
  private static final int HEIGHT = 15;

  /** The corners of N, S, V, F and Q, each drawn in one stroke: x and y in pixels of its box. */
  private static final float[][] STROKES = {
    {3.5f, 12.5f, 3.5f, 3, 10.5f, 12.5f, 10.5f, 3},
    {
      10, 4, 8.3f, 3, 5.7f, 3, 4, 4.2f, 4, 6.2f, 5.5f, 7.3f, 8.5f, 8.1f, 10, 9.2f, 10, 11.3f, 8.3f,
      12.5f, 5.7f, 12.5f, 4, 11.5f
    },
    {3, 3, 7, 12.5f, 11, 3},
    {10, 3, 4, 3, 4, 7.5f, 9.5f, 7.5f, 4, 7.5f, 4, 12.5f},
    {
      9.6f, 11.2f, 7, 12.5f, 4.2f, 11.2f, 3, 7.7f, 4.2f, 4.3f, 7, 3, 9.8f, 4.3f, 11, 7.7f, 9.6f,
      11.2f, 8, 9.5f, 11, 13
    }
  };

  private BeatMarks() {}

  /** Returns the colour of a class, which colour-blind users can tell from the others. */
  public static Color color(BeatClass label) {
    switch (label) {
      case N:
        return new Color(0x0072B2);
      case S:
        return new Color(0x009E73);
      case V:
        return new Color(0xD55E00);
      case F:
        return new Color(0xCC79A7);
      default:
        return new Color(0x555555);
    }
  }

  /**
   * Returns a beat's letter as a ROI, above its peak and on its page. It is a polyline, since
   * ImageJ2 takes a tenth of a second for any other ROI whenever it wraps the image.
   */
  public static Roi letter(Beat beat, PageLayout layout) {
    Rectangle2D box = box(beat.sample(), layout);
    float[] stroke = STROKES[beat.label().ordinal()];
    float[] x = new float[stroke.length / 2];
    float[] y = new float[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = (float) box.getX() + stroke[2 * i];
      y[i] = (float) box.getY() + stroke[2 * i + 1];
    }
    Roi roi = new PolygonRoi(x, y, Roi.POLYLINE);
    roi.setStrokeColor(color(beat.label()));
    roi.setStroke(background(beat.label()) == null ? THIN : BOLD);
    roi.setPosition(layout.pageOf(beat.sample()));
    return roi;
  }

  /** Returns where the letter of a beat at a sample stands on its page. */
  public static Rectangle2D box(long sample, PageLayout layout) {
    double top = layout.paper(layout.rowOf(sample)).y - HEIGHT - 1.0;
    return new Rectangle2D.Double(Math.rint(layout.x(sample) - WIDTH / 2.0), top, WIDTH, HEIGHT);
  }

  /** Returns the tint behind the letter of an ectopic beat, which draws the eye, or else null. */
  static Color background(BeatClass label) {
    if (label == BeatClass.N || label == BeatClass.Q) {
      return null;
    }
    Color color = color(label);
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), 45);
  }
}
