package org.beatj.plot;

/** How a text is written. It is immutable. */
public final class Lettering {
  /** The numbers on an axis. */
  public static final Lettering PLAIN = new Lettering(9, false, 0x39424B, Anchor.START, false);

  /** The title of a plot. */
  public static final Lettering TITLE = new Lettering(10, true, 0x1D2329, Anchor.START, false);

  /** Which part of a text lies at its place. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  public final double size;
  public final boolean bold;
  public final int color;
  public final Anchor anchor;

  /** Whether it reads from the bottom to the top. */
  public final boolean upwards;

  private Lettering(double size, boolean bold, int color, Anchor anchor, boolean upwards) {
    this.size = size;
    this.bold = bold;
    this.color = color;
    this.anchor = anchor;
    this.upwards = upwards;
  }

  /** Returns this lettering in another size. */
  public Lettering sized(double newSize) {
    return new Lettering(newSize, bold, color, anchor, upwards);
  }

  /** Returns this lettering in another colour. */
  public Lettering colored(int newColor) {
    return new Lettering(size, bold, newColor, anchor, upwards);
  }

  /** Returns this lettering with another anchor. */
  public Lettering at(Anchor newAnchor) {
    return new Lettering(size, bold, color, newAnchor, upwards);
  }

  /** Returns this lettering turned to read upwards. */
  public Lettering turned() {
    return new Lettering(size, bold, color, anchor, true);
  }
}
