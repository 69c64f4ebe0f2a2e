package org.beatj.prepare;

import java.math.BigDecimal;
import org.beatj.BeatJException;
import org.beatj.beat.Species;

/** The sampling rates that BeatJ's methods take. */
public final class Rates {
  /** The lowest rate at which a human QRS complex still spans a few samples. */
  private static final double LOWEST_RATE = 30;

  private static final double HIGHEST_RATE = 250_000;

  private Rates() {}

  /** Returns the lowest rate in Hz at which the ECG of a species is analysed. */
  public static double lowest(Species species) {
    return Math.ceil(LOWEST_RATE / species.waveScale());
  }

  /** Throws a {@link BeatJException} if no QRS complex of the species can be analysed at a rate. */
  public static void check(double rate, Species species) {
    double lowest = lowest(species);
    if (!(rate >= lowest && rate <= HIGHEST_RATE)) {
      throw new BeatJException(
          "The ECG of a "
              + species.key()
              + " needs a sampling rate from "
              + (int) lowest
              + " to "
              + (int) HIGHEST_RATE
              + " Hz, not "
              + (Double.isFinite(rate) ? BigDecimal.valueOf(rate).toPlainString() : rate)
              + " Hz. Check the rate and the species.");
    }
  }
}
