package org.beatj.measure;

/** The statistical and geometric measures of the 1996 Task Force, and the Poincaré plot's axes. */
final class TimeDomain {
  private static final int MIN_INTERVALS = 8;
  private static final int MIN_DIFFERENCES = 7;
  private static final int MIN_SEGMENTS = 3;
  private static final double SEGMENT_SECONDS = 300;
  private static final double HISTOGRAM_BIN_MS = 1000.0 / 128;
  private static final double HISTOGRAM_SECONDS = 1200;

  /** Milliseconds of rounding error, so that a difference of exactly 50 ms is never above 50. */
  private static final double ROUNDING = 1e-6;

  private TimeDomain() {}

  /** Fills in the measures. SDNN and those of differences are of the detrended intervals. */
  static void fill(
      Sheet sheet, NnIntervals nn, NnIntervals detrended, Limits limits, Window window) {
    Moments all = nn.moments(0, nn.size());
    sheet.put(Measure.NN_INTERVALS, nn.size());
    String reason = "needs " + MIN_INTERVALS + " NN intervals";
    if (sheet.require(nn.size() >= MIN_INTERVALS, reason, Measure.MEAN_NN, Measure.SDNN)) {
      sheet.put(Measure.MEAN_NN, all.mean());
      sheet.put(Measure.SDNN, detrended.moments(0, nn.size()).deviation());
    }
    differences(sheet, detrended, limits);
    segments(sheet, nn, window);
    double seconds = Math.ceil(limits.scale(HISTOGRAM_SECONDS));
    if (requireSeconds(sheet, all, window, seconds, Measure.TRIANGULAR_INDEX)) {
      sheet.put(Measure.TRIANGULAR_INDEX, triangularIndex(nn, limits));
    }
  }

  /** Returns whether a window is long enough for a measure, and NN intervals fill enough of it. */
  static boolean requireSeconds(
      Sheet sheet, Moments intervals, Window window, double seconds, Measure measure) {
    long half = (long) Math.ceil(seconds / 2);
    return sheet.require(
            window.duration >= 0.99 * seconds, "needs " + (long) seconds + " s", measure)
        && sheet.require(
            intervals.sum() >= 1000.0 * half, "needs " + half + " s of NN intervals", measure);
  }

  private static void differences(Sheet sheet, NnIntervals nn, Limits limits) {
    Moments differences = new Moments();
    Moments sums = new Moments();
    int above50 = 0;
    int aboveX = 0;
    for (int i = 1; i < nn.size(); i++) {
      if (nn.follows(i)) {
        double difference = nn.ms(i) - nn.ms(i - 1);
        differences.add(difference);
        sums.add(nn.ms(i) + nn.ms(i - 1));
        above50 += Math.abs(difference) > 50 + ROUNDING ? 1 : 0;
        aboveX += Math.abs(difference) > limits.pnnMs() + ROUNDING ? 1 : 0;
      }
    }
    if (sheet.require(
        differences.count() >= MIN_DIFFERENCES,
        "needs " + MIN_DIFFERENCES + " pairs of successive NN intervals",
        Measure.RMSSD,
        Measure.PNN50,
        Measure.PNNX,
        Measure.SD1,
        Measure.SD2)) {
      sheet.put(Measure.RMSSD, differences.rootMeanSquare());
      sheet.put(Measure.PNN50, 100.0 * above50 / differences.count());
      sheet.put(Measure.PNNX, 100.0 * aboveX / differences.count());
      sheet.put(Measure.SD1, differences.deviation() / Math.sqrt(2));
      sheet.put(Measure.SD2, sums.deviation() / Math.sqrt(2));
    }
  }

  /** Uses each whole five minutes of which NN intervals fill a tenth. */
  private static void segments(Sheet sheet, NnIntervals nn, Window window) {
    Moments means = new Moments();
    Moments deviations = new Moments();
    int count = (int) (window.duration / SEGMENT_SECONDS + 0.01);
    for (int i = 0; i < count; i++) {
      double from = window.start + i * SEGMENT_SECONDS;
      Moments segment = nn.moments(nn.indexFrom(from), nn.indexFrom(from + SEGMENT_SECONDS));
      if (segment.sum() / 1000 >= SEGMENT_SECONDS / 10) {
        means.add(segment.mean());
        deviations.add(segment.deviation());
      }
    }
    String reason = "needs " + MIN_SEGMENTS + " five-minute segments with NN intervals";
    if (sheet.require(means.count() >= MIN_SEGMENTS, reason, Measure.SDANN, Measure.SDNN_INDEX)) {
      sheet.put(Measure.SDANN, means.deviation());
      sheet.put(Measure.SDNN_INDEX, deviations.mean());
    }
  }

  private static double triangularIndex(NnIntervals nn, Limits limits) {
    double bin = limits.scale(HISTOGRAM_BIN_MS);
    double longest = 0;
    for (int i = 0; i < nn.size(); i++) {
      longest = Math.max(longest, nn.ms(i));
    }
    int[] histogram = new int[(int) (longest / bin) + 2];
    int highest = 0;
    for (int i = 0; i < nn.size(); i++) {
      highest = Math.max(highest, ++histogram[(int) ((nn.ms(i) + ROUNDING) / bin)]);
    }
    return (double) nn.size() / highest;
  }
}
