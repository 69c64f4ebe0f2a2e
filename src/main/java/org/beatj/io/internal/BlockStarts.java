package org.beatj.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Places the blocks of a recorder that was stopped and started again. */
public final class BlockStarts {
  private BlockStarts() {}

  /**
   * Returns the seconds from the first block's start to each one's, or nothing if their moments are
   * unknown, out of order, or so far apart that the gaps would pass BeatJ's limit.
   *
   * @param lengths the seconds that each block lasts
   */
  public static Optional<double[]> of(List<StartTime> moments, double[] lengths, double rate) {
    double[] starts = new double[lengths.length];
    double end = lengths[0];
    for (int i = 1; i < starts.length; i++) {
      double start = moments.get(i).since(moments.get(0));
      // Computers' clocks are coarser than the recorder's.
      if (!(start > end - ChannelSet.UNKNOWN_BREAK)) {
        return Optional.empty();
      }
      starts[i] = Math.max(start, end + 1 / rate);
      end = starts[i] + lengths[i];
    }
    long stored = (long) (Arrays.stream(lengths).sum() * rate);
    boolean allowed = starts.length == 1 || end * rate - stored < InputLimits.mostGap(stored);
    return allowed ? Optional.of(starts) : Optional.empty();
  }

  /** Returns the blocks' true starts, or else, with a warning, starts with a second between. */
  public static double[] orSpaced(
      List<StartTime> moments, double[] lengths, double rate, Consumer<String> warnings) {
    Optional<double[]> known = of(moments, lengths, rate);
    if (known.isPresent()) {
      return known.get();
    }
    double[] starts = new double[lengths.length];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + lengths[i - 1] + ChannelSet.UNKNOWN_BREAK;
    }
    warnings.accept(ChannelSet.BREAKS);
    return starts;
  }

  /** Returns the seconds of each block, from the first sample of each and the last one's end. */
  public static double[] lengths(List<Long> firsts, double rate) {
    double[] lengths = new double[firsts.size() - 1];
    Arrays.setAll(lengths, i -> (firsts.get(i + 1) - firsts.get(i)) / rate);
    return lengths;
  }
}
