package org.beatj.movie;

import java.util.stream.IntStream;
import org.beatj.beat.Beats;
import org.beatj.detect.pulse.PulseFilters;

/** How the beats of a second chamber, such as a ventricle, follow those of a first. */
public final class ChamberPair {
  /**
   * A beat of the second may come this share of the first's interval early, as a negative delay.
   */
  private static final double EARLIEST = 0.2;

  private final Beats first;
  private final Beats second;
  private final double usualMs;

  /** Pairs the beats of two regions of one movie. */
  public ChamberPair(Beats first, Beats second) {
    this.first = first;
    this.second = second;
    usualMs =
        PulseFilters.median(IntStream.range(0, first.size()).mapToDouble(first::rrMs).toArray());
  }

  /** Returns the milliseconds from the first's last peak to a peak of the second, or NaN. */
  public double delayMs(int beat) {
    double time = second.time(beat);
    int before =
        Math.min(
            first.size() - 1,
            first.indexFrom((long) ((time + EARLIEST * usualMs / 1000) * first.rate()) + 1));
    while (before >= 0 && !(1000 * (time - first.time(before)) >= -EARLIEST * usualMs)) {
      before--;
    }
    double delay = before < 0 ? Double.NaN : 1000 * (time - first.time(before));
    return delay < usualMs ? delay : Double.NaN;
  }

  /** Returns the median delay in milliseconds, or NaN if no beat follows another. */
  public double delayMs() {
    return PulseFilters.median(
        IntStream.range(0, second.size()).mapToDouble(this::delayMs).toArray());
  }

  /**
   * Returns the first's beats for each of the second's, by their mean intervals: 2 in 2:1 block.
   */
  public double ratio() {
    return meanMs(second) / meanMs(first);
  }

  private static double meanMs(Beats beats) {
    return IntStream.range(0, beats.size())
        .mapToDouble(beats::rrMs)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }
}
