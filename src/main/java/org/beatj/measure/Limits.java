package org.beatj.measure;

import org.beatj.beat.Species;

/**
 * The frequency bands and the thresholds of a species. The human bands are the 1996 Task Force's.
 * Those of the dog, rabbit and mouse are from Behar et al. (Front Physiol 9:1390, 2018), and the
 * rat's follow from their scaling law (Front Physiol 9:1001, 2018) at 360 beats a minute.
 */
public final class Limits {
  private static final Limits HUMAN = new Limits(Species.HUMAN, 50, 50, 100, .003, .04, .15, .4);
  private static final Limits DOG = new Limits(Species.DOG, 25, 55, 170, .0033, .067, .235, .877);
  private static final Limits RABBIT =
      new Limits(Species.RABBIT, 17, 130, 330, .0033, .088, .341, 1.155);
  private static final Limits RAT = new Limits(Species.RAT, 10, 240, 500, .0033, .112, .649, 2.02);
  private static final Limits MOUSE = new Limits(Species.MOUSE, 5, 350, 780, .0056, .152, 1.24, 5);

  /** A band of the spectrum of NN intervals. */
  public enum Band {
    /** Very low frequency. */
    VLF(Measure.VLF, 300),
    /** Low frequency. */
    LF(Measure.LF, 120),
    /** High frequency. */
    HF(Measure.HF, 60);

    final Measure measure;
    private final double humanSeconds;

    Band(Measure measure, double humanSeconds) {
      this.measure = measure;
      this.humanSeconds = humanSeconds;
    }
  }

  private final Species species;
  private final double pnnMs;
  private final double bradycardiaBpm;
  private final double tachycardiaBpm;
  private final double[] edges;

  private Limits(
      Species species,
      double pnnMs,
      double bradycardiaBpm,
      double tachycardiaBpm,
      double... edges) {
    this.species = species;
    this.pnnMs = pnnMs;
    this.bradycardiaBpm = bradycardiaBpm;
    this.tachycardiaBpm = tachycardiaBpm;
    this.edges = edges;
  }

  /** Returns the limits of a species. */
  public static Limits of(Species species) {
    switch (species) {
      case DOG:
        return DOG;
      case RABBIT:
        return RABBIT;
      case RAT:
        return RAT;
      case MOUSE:
        return MOUSE;
      default:
        return HUMAN;
    }
  }

  /** Returns the lowest frequency of a band in Hz. */
  public double from(Band band) {
    return edges[band.ordinal()];
  }

  /** Returns the highest frequency of a band in Hz. */
  public double to(Band band) {
    return edges[band.ordinal() + 1];
  }

  /** Returns the threshold of {@link Measure#PNNX} in milliseconds. */
  public double pnnMs() {
    return pnnMs;
  }

  /** Returns the heart rate below which a rhythm is slow. */
  public double bradycardiaBpm() {
    return bradycardiaBpm;
  }

  /** Returns the heart rate above which a rhythm is fast. */
  public double tachycardiaBpm() {
    return tachycardiaBpm;
  }

  /** Returns the milliseconds from which an RR interval is a pause. */
  public double pauseMs() {
    // A resting dog's sinus arrhythmia has intervals as long as a human's.
    return species == Species.DOG ? 2000 : Math.rint(scale(200)) * 10;
  }

  /** Returns the shortest interval between normal beats that is believed, in milliseconds. */
  double shortestNnMs() {
    return scale(200);
  }

  /** Returns the longest interval between normal beats that is believed, in milliseconds. */
  double longestNnMs() {
    return 1.5 * pauseMs();
  }

  /** Returns the seconds of recording that a band needs: as many cycles as a human's has. */
  double secondsFor(Band band) {
    return Math.ceil(band.humanSeconds * (HUMAN.from(band) / from(band)));
  }

  /** Returns the time that holds as many beats as a time of a human does. */
  double scale(double humanTime) {
    return humanTime * species.rhythmScale();
  }
}
