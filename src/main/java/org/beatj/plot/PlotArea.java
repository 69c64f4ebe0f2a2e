package org.beatj.plot;

/** Where a panel's data go, inside a box that also has room for its title and named axes. */
public final class PlotArea {
  private static final int ABOVE = 22;
  private static final int BELOW = 34;
  private static final int BEFORE = Panel.MARGIN + 10;
  private static final int AFTER = 16;

  public final double left;
  public final double top;
  public final double right;
  public final double bottom;

  /** Creates the area inside a box. */
  public PlotArea(double boxLeft, double boxTop, double boxRight, double boxBottom) {
    left = boxLeft + BEFORE;
    top = boxTop + ABOVE;
    right = boxRight - AFTER;
    bottom = boxBottom - BELOW;
  }

  /** Writes a title, and in place of a plot why there is none. */
  public void leaveEmpty(Surface surface, String title, String reason) {
    surface.write(title, left, top - 6, Lettering.TITLE);
    surface.stroke(new PlotPath().box(left, top, right, bottom), Panel.RULE, 0.6);
    Lettering centred = Lettering.PLAIN.at(Lettering.Anchor.MIDDLE);
    surface.write(reason, (left + right) / 2, (top + bottom) / 2, centred);
  }
}
