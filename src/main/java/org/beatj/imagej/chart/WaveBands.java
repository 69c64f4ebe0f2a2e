package org.beatj.imagej.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import org.beatj.beat.Beats;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;
import org.beatj.plot.Palette;

/** Tints each wave on a page, over all leads, above a bar with a tick at the wave's peak. */
final class WaveBands {
  private static final int TINT = 26;
  private static final int BAR = 3;
  private static final int TICK = 8;

  /** With more beats in a row, their waves would be a blur. */
  private static final int MOST_BEATS = 100;

  private WaveBands() {}

  static void paint(Graphics2D page, PageLayout layout, int number, Beats beats) {
    int first = Math.max(0, beats.indexFrom(layout.firstSample(number)) - 1);
    int end = Math.min(beats.size(), beats.indexFrom(layout.firstSample(number + 1)) + 1);
    if (end - first > MOST_BEATS * layout.rows()) {
      return;
    }
    Graphics2D g = (Graphics2D) page.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    for (int i = first; i < end; i++) {
      WaveMarks waves = WaveMarks.of(beats, i);
      long sample = beats.get(i).sample();
      for (EcgWave wave : EcgWave.values()) {
        if (waves.has(wave.start()) && waves.has(wave.end())) {
          long from = sample + (long) waves.offset(wave.start());
          long to = sample + (long) waves.offset(wave.end());
          layout.areas(number, from, to).forEach(area -> band(g, area, Palette.of(wave)));
        }
      }
      for (WaveMark mark : WaveMark.values()) {
        if (mark.isPeak() && waves.has(mark)) {
          long at = sample + (long) waves.offset(mark);
          g.setColor(new Color(Palette.of(mark.wave())));
          for (Rectangle2D area : layout.areas(number, at, at + 1)) {
            g.fill(new Rectangle2D.Double(area.getX() - 0.5, area.getMaxY() - TICK, 1, TICK));
          }
        }
      }
    }
    g.dispose();
  }

  private static void band(Graphics2D g, Rectangle2D area, int color) {
    g.setColor(new Color(TINT << 24 | color, true));
    g.fill(area);
    g.setColor(new Color(color));
    g.fill(new Rectangle2D.Double(area.getX(), area.getMaxY() - BAR, area.getWidth(), BAR));
  }
}
