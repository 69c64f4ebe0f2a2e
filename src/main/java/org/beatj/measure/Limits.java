package org.beatj.measure;

import java.util.Arrays;
import org.beatj.UsageException;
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
  private final Bounds[] bands;
  private final Bounds nnMs;
  private final double suspectPercent;
  private final double detrendHz;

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
    bands = new Bounds[edges.length - 1];
    Arrays.setAll(bands, i -> new Bounds(edges[i], edges[i + 1]));
    nnMs = new Bounds(Math.rint(scale(200)), 1.5 * pauseMs());
    // A resting dog's intervals swing widely with each breath.
    suspectPercent = species == Species.DOG ? 40 : 20;
    detrendHz = belowLf();
  }

  private Limits(Limits usual, MeasureSettings settings) {
    species = usual.species;
    pnnMs = settings.get(MeasureSettings.PNN).orElse(usual.pnnMs);
    bradycardiaBpm = usual.bradycardiaBpm;
    tachycardiaBpm = usual.tachycardiaBpm;
    bands =
        new Bounds[] {
          settings.get(MeasureSettings.VLF).orElse(usual.band(Band.VLF)),
          settings.get(MeasureSettings.LF).orElse(usual.band(Band.LF)),
          settings.get(MeasureSettings.HF).orElse(usual.band(Band.HF))
        };
    nnMs = settings.get(MeasureSettings.NN).orElse(usual.nnMs);
    suspectPercent = settings.get(MeasureSettings.SUSPECT).orElse(usual.suspectPercent);
    detrendHz = settings.get(MeasureSettings.CUTOFF).orElse(belowLf());
  }

  /** Returns 0.035 Hz for a human, which is what the usual λ of 500 gives at 4 Hz. */
  private double belowLf() {
    return Math.max(0.003, Math.min(2, Math.rint(875 * from(Band.LF)) / 1000));
  }

  /** Returns these limits with those that a user has set in their place. */
  Limits adjustedTo(MeasureSettings settings) {
    Limits limits = new Limits(this, settings);
    if (limits.to(Band.VLF) > limits.from(Band.LF) || limits.to(Band.LF) > limits.from(Band.HF)) {
      throw new UsageException(
          "The bands must follow each other without overlap, but they are"
              + (" vlf_hz=" + limits.band(Band.VLF))
              + (" lf_hz=" + limits.band(Band.LF))
              + (" hf_hz=" + limits.band(Band.HF) + "."));
    }
    return limits;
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

  /** Returns the frequencies of a band in Hz. */
  public Bounds band(Band band) {
    return bands[band.ordinal()];
  }

  /** Returns the lowest frequency of a band in Hz. */
  public double from(Band band) {
    return band(band).from();
  }

  /** Returns the highest frequency of a band in Hz. */
  public double to(Band band) {
    return band(band).to();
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

  /** Returns the milliseconds between two normal beats that are believed. */
  public Bounds nnMs() {
    return nnMs;
  }

  /** Returns by how many percent a suspect interval differs from the median of its neighbours. */
  public double suspectPercent() {
    return suspectPercent;
  }

  /** Returns the cut-off of detrending by smoothness priors. */
  public double detrendHz() {
    return detrendHz;
  }

  /** Returns the seconds of recording that a band needs: as many cycles as a human's has. */
  double secondsFor(Band band) {
    return Math.ceil(
        band.humanSeconds * (HUMAN.from(band) / Math.max(from(band), HUMAN.from(Band.VLF))));
  }

  /** Returns the time that holds as many beats as a time of a human does. */
  double scale(double humanTime) {
    return humanTime * species.rhythmScale();
  }
}
