package org.beatj.plot;

import org.beatj.beat.BeatClass;
import org.beatj.beat.EcgWave;

/** The colours of plots, which colour-blind readers can tell apart. */
public final class Palette {
  /** Okabe and Ito's colours, in the order of the classes, as style.css has them too. */
  private static final int[] CLASSES = {0x0072B2, 0x009E73, 0xD55E00, 0xCC79A7, 0x666666};

  /** From Paul Tol's muted scheme. */
  private static final int[] SERIES = {0x44AA99, 0xDDCC77, 0x332288, 0x88CCEE, 0x117733, 0x999933};

  /** For P, QRS and T. */
  private static final int[] WAVES = {0x009E73, 0x0072B2, 0xD08A00};

  private Palette() {}

  /** Returns the colour of a class of beats. */
  public static int of(BeatClass label) {
    return CLASSES[label.ordinal()];
  }

  /** Returns the colour of a wave's marks. */
  public static int of(EcgWave wave) {
    return WAVES[wave.ordinal()];
  }

  /** Returns the colour of one of several like things, counted from 0. */
  public static int series(int index) {
    return SERIES[index % SERIES.length];
  }
}
