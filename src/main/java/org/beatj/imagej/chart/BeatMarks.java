package org.beatj.imagej.chart;

import ij.gui.Roi;
import ij.gui.TextRoi;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.EnumMap;
import java.util.Map;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;

/** How a beat's class is shown: by its letter, and by a colour of Okabe and Ito's palette. */
public final class BeatMarks {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.BOLD, 12);

  private static final int WIDTH = 14;
  private static final int HEIGHT = 15;

  /** A letter for each class to copy, since a new {@code TextRoi} measures its text each time. */
  private static final Map<BeatClass, TextRoi> LETTERS = new EnumMap<>(BeatClass.class);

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

  /** Returns a beat's letter as a ROI, above its peak and on its page. */
  public static Roi letter(Beat beat, PageLayout layout) {
    Roi roi;
    synchronized (LETTERS) {
      roi = (Roi) LETTERS.computeIfAbsent(beat.label(), BeatMarks::newLetter).clone();
    }
    place(roi, beat.sample(), layout);
    return roi;
  }

  /** Moves a letter to a sample. */
  public static void place(Roi letter, long sample, PageLayout layout) {
    Rectangle2D box = box(sample, layout);
    letter.setLocation(box.getX(), box.getY());
    letter.setPosition(layout.pageOf(sample));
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

  private static TextRoi newLetter(BeatClass label) {
    TextRoi letter = new TextRoi(0.0, 0.0, label.name(), FONT);
    letter.setAntiAlias(true);
    letter.setJustification(TextRoi.CENTER);
    letter.setBounds(new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
    letter.setStrokeColor(color(label));
    letter.setFillColor(background(label));
    return letter;
  }
}
