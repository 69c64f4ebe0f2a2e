package org.beatj.beat;

import java.util.Arrays;
import java.util.Collection;
import java.util.StringJoiner;

/**
 * Where the waves of a beat lie, in samples from its main peak, and their frontal axes. A wave that
 * isn't there or can't be seen has no marks. It is immutable.
 *
 * <pre>{@code
 * WaveMarks waves = WaveMarks.of(beats, index);
 * double qtSamples = waves.offset(WaveMark.T_OFF) - waves.offset(WaveMark.QRS_ON);
 * }</pre>
 */
public final class WaveMarks {
  private static final WaveMark[] MARKS = WaveMark.values();

  /** A beat in which no wave can be seen. */
  public static final WaveMarks NONE = new WaveMarks(absent(), 0);

  /** The offset of each mark, and then the axis of each wave. */
  private final float[] values;

  /** A bit for each mark that a user has set or removed. */
  private final int corrected;

  private WaveMarks(float[] values, int corrected) {
    this.values = values;
    this.corrected = corrected;
  }

  private static float[] absent() {
    float[] values = new float[MARKS.length + EcgWave.values().length];
    Arrays.fill(values, Float.NaN);
    return values;
  }

  /**
   * Returns the waves of a beat as tables and charts have them: without a P wave in atrial
   * fibrillation, and without a wave that reaches into an unreadable stretch or past an end.
   */
  public static WaveMarks of(Beats beats, int index) {
    long peak = beats.get(index).sample();
    WaveMarks waves = beats.get(index).waves().orElse(NONE);
    if (beats.hasEpisode(RhythmEpisode.Kind.ATRIAL_FIBRILLATION, peak, peak + 1)) {
      waves = waves.without(EcgWave.P);
    }
    if (!isSeen(beats, peak, waves.first(), waves.last())) {
      for (WaveMark mark : MARKS) {
        long offset = (long) waves.offset(mark);
        if (!isSeen(beats, peak, Math.min(0, offset), Math.max(0, offset))) {
          waves = waves.without(mark.wave());
        }
      }
    }
    return waves;
  }

  private static boolean isSeen(Beats beats, long peak, long first, long last) {
    return peak + first >= 0
        && peak + last < beats.length()
        && beats.isReadable(peak + first, peak + last + 1);
  }

  /** Returns whether the waves of any beat were measured. */
  public static boolean areMeasured(Beats beats) {
    for (int i = 0; i < beats.size(); i++) {
      if (beats.get(i).waves().isPresent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the median of each mark that at least half of some beats have. It counts as corrected
   * if it is in any of them.
   */
  public static WaveMarks median(Collection<WaveMarks> beats) {
    WaveMarks median = NONE;
    for (WaveMark mark : MARKS) {
      double[] offsets =
          beats.stream().filter(w -> w.has(mark)).mapToDouble(w -> w.offset(mark)).toArray();
      Arrays.sort(offsets);
      if (offsets.length > 0 && 2 * offsets.length >= beats.size()) {
        median = median.with(mark, median.inOrder(mark, offsets[offsets.length / 2]));
      }
      if (beats.stream().anyMatch(waves -> waves.isCorrected(mark))) {
        median = median.withCorrected(mark);
      }
    }
    return median;
  }

  /** Returns whether a mark is there. */
  public boolean has(WaveMark mark) {
    return !Float.isNaN(values[mark.ordinal()]);
  }

  /** Returns the whole samples from the main peak to a mark, or NaN if it isn't there. */
  public double offset(WaveMark mark) {
    return values[mark.ordinal()];
  }

  /** Returns the offset of the earliest mark, or 0 if none is before the main peak. */
  public long first() {
    long first = 0;
    for (int i = 0; i < MARKS.length; i++) {
      first = Math.min(first, (long) values[i]);
    }
    return first;
  }

  /** Returns the offset of the latest mark, or 0 if none is after the main peak. */
  public long last() {
    long last = 0;
    for (int i = 0; i < MARKS.length; i++) {
      last = Math.max(last, (long) values[i]);
    }
    return last;
  }

  /** Returns a wave's frontal axis in degrees from -180 to 180, or NaN. */
  public double axis(EcgWave wave) {
    return values[MARKS.length + wave.ordinal()];
  }

  /** Returns whether a user has set or removed a mark. Measuring again leaves such a mark alone. */
  public boolean isCorrected(WaveMark mark) {
    return (corrected >> mark.ordinal() & 1) != 0;
  }

  /** Returns whether a user has set or removed any mark. */
  public boolean isCorrected() {
    return corrected != 0;
  }

  /** Returns these marks with one at the nearest whole offset, or without it for NaN. */
  public WaveMarks with(WaveMark mark, double offset) {
    return with(mark.ordinal(), Math.floor(offset + 0.5));
  }

  /** Returns these marks with a wave's axis, to the nearest degree. */
  public WaveMarks withAxis(EcgWave wave, double degrees) {
    return with(MARKS.length + wave.ordinal(), Math.floor(degrees + 0.5));
  }

  private WaveMarks with(int index, double value) {
    float[] changed = values.clone();
    changed[index] = (float) value;
    return new WaveMarks(changed, corrected);
  }

  /** Returns these marks with one flagged as a user's work. */
  public WaveMarks withCorrected(WaveMark mark) {
    return new WaveMarks(values, corrected | 1 << mark.ordinal());
  }

  /** Returns these marks without those of a wave, and without its axis. */
  public WaveMarks without(EcgWave wave) {
    WaveMarks rest = withAxis(wave, Double.NaN);
    for (WaveMark mark : MARKS) {
      if (mark.wave() == wave) {
        rest.values[mark.ordinal()] = Float.NaN;
      }
    }
    return rest;
  }

  /** Returns the offset nearest to a wanted one at which a mark passes none of the others. */
  public double inOrder(WaveMark mark, double wanted) {
    double offset = wanted;
    for (WaveMark other : MARKS) {
      if (other != mark && has(other)) {
        boolean earlier = other.compareTo(mark) < 0;
        offset = earlier ? Math.max(offset, offset(other)) : Math.min(offset, offset(other));
      }
    }
    return offset;
  }

  /** Returns the marks of a beat whose main peak has moved, or null if it left its QRS complex. */
  WaveMarks seenFrom(long peak) {
    if (!(peak >= offset(WaveMark.QRS_ON) && peak <= offset(WaveMark.QRS_OFF))) {
      return null;
    }
    float[] moved = values.clone();
    for (int i = 0; i < MARKS.length; i++) {
      moved[i] -= peak;
    }
    return new WaveMarks(moved, corrected);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof WaveMarks
        && corrected == ((WaveMarks) other).corrected
        && Arrays.equals(values, ((WaveMarks) other).values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + corrected;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (WaveMark mark : MARKS) {
      if (has(mark)) {
        text.add(mark.key() + " " + (long) offset(mark));
      }
    }
    return text.toString();
  }
}
