package org.beatj.evaluate;

import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;

/**
 * How well one kind of mark was found. An error is the found time less the true one. It is
 * immutable.
 *
 * <pre>{@code
 * MarkScore tEnd = MarkScore.of(WaveMark.T_OFF, reference, WavePositions.of(beats), 250, 150);
 * System.out.println(tEnd.meanMs() + " ± " + tEnd.deviationMs());
 * }</pre>
 */
public final class MarkScore {
  /** The score of no marks. */
  public static final MarkScore EMPTY = new MarkScore(0, 0, 0, 0, 0);

  private final long marked;
  private final long found;
  private final long extra;
  private final double sum;
  private final double squares;

  private MarkScore(long marked, long found, long extra, double sum, double squares) {
    this.marked = marked;
    this.found = found;
    this.extra = extra;
    this.sum = sum;
    this.squares = squares;
  }

  /**
   * Compares the marks of a kind. A reference mark is found if a test mark is within the window,
   * and no other reference mark is nearer to that.
   *
   * @param rate the sampling rate in Hz
   */
  public static MarkScore of(
      WaveMark mark, WavePositions reference, WavePositions test, double rate, double windowMs) {
    double reach = windowMs * rate / 1000;
    SummaryStatistics errors = new SummaryStatistics();
    for (long sample : reference.samples(mark)) {
      OptionalLong match = test.near(mark, sample, reach);
      if (match.isPresent()
          && reference.near(mark, match.getAsLong(), reach).getAsLong() == sample) {
        errors.addValue((match.getAsLong() - sample) * 1000 / rate);
      }
    }
    long extra =
        test.samples(mark).stream()
            .filter(sample -> !reference.near(mark, sample, reach).isPresent())
            .filter(sample -> isOfMarkedBeat(mark, sample, reference, test, reach))
            .count();
    return new MarkScore(
        reference.samples(mark).size(), errors.getN(), extra, errors.getSum(), errors.getSumsq());
  }

  /** A reference may mark just some beats, and may begin and end with a QRS complex. */
  private static boolean isOfMarkedBeat(
      WaveMark mark, long sample, WavePositions reference, WavePositions test, double reach) {
    if (mark.wave() == EcgWave.QRS) {
      return false;
    }
    boolean atrial = mark.wave() == EcgWave.P;
    WaveMark bound = atrial ? WaveMark.QRS_ON : WaveMark.QRS_OFF;
    OptionalLong own = atrial ? test.from(bound, sample) : test.until(bound, sample);
    OptionalLong marked = own.isPresent() ? reference.near(bound, own.getAsLong(), reach) : own;
    List<Long> all = reference.samples(bound);
    return marked.isPresent() && marked.getAsLong() != all.get(atrial ? 0 : all.size() - 1);
  }

  /** Returns the score of the marks of both. */
  public MarkScore plus(MarkScore other) {
    return new MarkScore(
        marked + other.marked,
        found + other.found,
        extra + other.extra,
        sum + other.sum,
        squares + other.squares);
  }

  /** Returns the number of reference marks. */
  public long marked() {
    return marked;
  }

  /** Returns the percentage of the reference marks that were found. */
  public double foundPercent() {
    return 100.0 * found / marked;
  }

  /** Returns the number of false marks of P or T waves, in the beats that the reference marks. */
  public long extra() {
    return extra;
  }

  /** Returns the mean error. */
  public double meanMs() {
    return sum / found;
  }

  /** Returns the standard deviation of the errors. */
  public double deviationMs() {
    return found < 2 ? Double.NaN : Math.sqrt(Math.max(0, squares - sum * meanMs()) / (found - 1));
  }
}
