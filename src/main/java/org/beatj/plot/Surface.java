package org.beatj.plot;

/** What a plot is drawn on: SVG, a window or a picture. Colours are 0xRRGGBB. */
public interface Surface {
  /** Draws lines, with round ends. */
  void stroke(PlotPath path, int color, double width);

  /** Fills areas, with an opacity from 0 to 1. */
  void fill(PlotPath path, int color, double opacity);

  /** Writes text on a baseline. */
  void write(String text, double x, double y, Lettering style);

  /** Returns about how wide a text is. */
  double width(String text, Lettering style);
}
