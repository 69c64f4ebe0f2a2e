package org.beatj.imagej.review;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;
import org.beatj.imagej.chart.BeatMarks;
import org.beatj.imagej.chart.PageLayout;
import org.beatj.review.Comparison;

/** Draws what a review adds to a page of the chart, in the page's own coordinates. */
public final class PageNotes {
  /** The colour of a disagreement with the reference. */
  public static final Color DISAGREEMENT = new Color(0xE69F00);

  private static final Color BAND = new Color(0xE6, 0x9F, 0x00, 48);
  private static final Color INTERVAL = new Color(0x6B7280);
  private static final BasicStroke SOLID =
      new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
  private static final BasicStroke DOTTED =
      new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {2, 2}, 0);
  private static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 10);
  private static final Font REFERENCE = new Font(Font.SANS_SERIF, Font.BOLD, 11);

  private final Graphics2D g;
  private final PageLayout layout;
  private final long start;
  private final long end;

  /** Creates the notes of a page, counted from 1. */
  public PageNotes(Graphics2D g, PageLayout layout, int page) {
    this.g = g;
    this.layout = layout;
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    start = layout.firstSample(page);
    end = layout.firstSample(page + 1);
  }

  /** Returns the band over all leads, and over the letter, that stands for a beat. */
  public static Rectangle2D band(long sample, PageLayout layout) {
    Rectangle2D letter = BeatMarks.box(sample, layout);
    double bottom = layout.paper(layout.rowOf(sample)).getMaxY();
    double top = letter.getY() - 2;
    return new Rectangle2D.Double(letter.getX() - 4, top, letter.getWidth() + 8, bottom - top);
  }

  /** Writes each RR interval in milliseconds between its beats' letters, where there is room. */
  public void intervals(Beats beats) {
    g.setFont(SMALL);
    g.setColor(INTERVAL);
    for (int i = Math.max(1, beats.indexFrom(start)); i < beats.indexFrom(end); i++) {
      long sample = beats.get(i).sample();
      long before = beats.get(i - 1).sample();
      Rectangle paper = layout.paper(layout.rowOf(sample));
      boolean sameRow = before >= start && layout.rowOf(before) == layout.rowOf(sample);
      double left = sameRow ? layout.x(before) : paper.x;
      String text = Long.toString(Math.round(beats.rrMs(i)));
      if (beats.rrMs(i) > 0 && width(text) + 20 < layout.x(sample) - left) {
        centred(text, (left + layout.x(sample)) / 2, paper.y - 4);
      }
    }
  }

  /** Underlines the letters of edited beats, and those of inferred ones with dots. */
  public void edits(Beats beats) {
    for (Beat beat : beats.asList().subList(beats.indexFrom(start), beats.indexFrom(end))) {
      if (beat.edited() || beat.inferred()) {
        Rectangle2D box = BeatMarks.box(beat.sample(), layout);
        g.setColor(BeatMarks.color(beat.label()));
        g.setStroke(beat.edited() ? SOLID : DOTTED);
        g.draw(new Line2D.Double(box.getX() + 1, box.getMaxY(), box.getMaxX() - 1, box.getMaxY()));
      }
    }
  }

  /** Writes the reference's letters along the foot of the paper, and marks the disagreements. */
  public void reference(Comparison comparison) {
    g.setStroke(new BasicStroke(1));
    for (long sample : comparison.disagreements().subMap(start, end).keySet()) {
      g.setColor(BAND);
      g.fill(band(sample, layout));
      g.setColor(DISAGREEMENT);
      g.draw(band(sample, layout));
    }
    g.setFont(REFERENCE);
    Beats beats = comparison.reference();
    for (Beat beat : beats.asList().subList(beats.indexFrom(start), beats.indexFrom(end))) {
      double foot = layout.paper(layout.rowOf(beat.sample())).getMaxY();
      g.setColor(BeatMarks.color(beat.label()));
      centred(beat.label().name(), layout.x(beat.sample()), foot - 3);
    }
    g.setFont(SMALL);
    g.setColor(INTERVAL);
    for (int row = 0; row <= layout.rowOf(end - 1); row++) {
      Rectangle paper = layout.paper(row);
      g.drawString("reference", paper.x - 13 - width("reference"), paper.y + paper.height - 3);
    }
  }

  private int width(String text) {
    return g.getFontMetrics().stringWidth(text);
  }

  private void centred(String text, double x, double baseline) {
    g.drawString(text, (float) (x - width(text) / 2.0), (float) baseline);
  }
}
