package org.beatj.detect.published;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.beatj.dsp.Wave;
import org.beatj.method.Feed;
import org.beatj.method.MethodContext;
import org.beatj.method.Stage;
import org.beatj.method.Trace;

/** The decision rules of Pan and Tompkins: a beat must stand out in two waves at once. */
final class PanTompkinsFinder extends PeakFinder {
  private static final double WEIGHT = 0.125;
  private static final double SEARCH_BACK_WEIGHT = 0.25;

  /** The longest wait for a search-back, which bounds the delay. */
  private static final double LONGEST_WAIT_SECONDS = 2.5;

  private final Wave band;
  private final Wave slope;
  private final Trace trace;
  private final Levels integrated;
  private final Levels filtered;
  private final RrAverages intervals = new RrAverages();
  private final Recovery recovery;
  private final double tWaveSeconds;
  private final double searchBack;
  private final double longestWait;

  /** The peaks since the last beat that the second thresholds would let pass. */
  private final List<Peak> reserve = new ArrayList<>();

  private double lastTime = Double.NaN;
  private double lastSlope;

  PanTompkinsFinder(Feed feed, Wave band, Wave slope, LongConsumer beats) {
    super(feed, slope, PanTompkinsDetector.WINDOW, PanTompkinsDetector.REFRACTORY, beats);
    MethodContext context = feed.context();
    double rhythm = context.species().rhythmScale();
    this.band = band;
    this.slope = slope;
    trace = feed.trace();
    integrated = new Levels(context.get(PanTompkinsDetector.THRESHOLD));
    filtered = new Levels(context.get(PanTompkinsDetector.THRESHOLD));
    recovery = new Recovery(context.species());
    tWaveSeconds = context.get(PanTompkinsDetector.T_WAVE) / 1000 * rhythm;
    searchBack = context.get(PanTompkinsDetector.SEARCH_BACK);
    longestWait = LONGEST_WAIT_SECONDS * rhythm;
  }

  @Override
  public double delay() {
    return super.delay() + longestWait;
  }

  @Override
  void learn(List<Peak> peaks) {
    for (Peak peak : peaks) {
      integrated.signal = Math.max(integrated.signal, peak.height / 2);
      filtered.signal = Math.max(filtered.signal, magnitude(band, peak) / 2);
    }
  }

  @Override
  void judge(Peak peak) {
    double share = intervals.isRegular() ? 1 : 0.5;
    if (!passes(peak, share / 2) && recovery.rescues(peak, share / 2 * integrated.threshold())) {
      integrated.restart(peak.height);
      filtered.restart(magnitude(band, peak));
    }
    trace.add(Stage.THRESHOLD, peak.time, share * integrated.threshold());
    boolean possible = passes(peak, share / 2) && !isTWave(peak);
    if (possible && passes(peak, share) && take(peak, WEIGHT)) {
      return;
    }
    if (possible && peak.time > deadline() && take(peak, SEARCH_BACK_WEIGHT)) {
      return;
    }
    if (possible) {
      reserve.add(peak);
    }
    // A peak that is kept out for another reason than its height says little about the noise.
    integrated.addNoise(Math.min(peak.height, integrated.signal));
    filtered.addNoise(Math.min(magnitude(band, peak), filtered.signal));
  }

  /** Searches back, if no beat has come in time. */
  @Override
  void reach(double time) {
    while (!reserve.isEmpty() && time > deadline()) {
      Peak highest = reserve.get(0);
      for (Peak peak : reserve) {
        highest = peak.height > highest.height ? peak : highest;
      }
      reserve.remove(highest);
      if (!isTWave(highest)) {
        take(highest, SEARCH_BACK_WEIGHT);
      }
    }
  }

  /** Returns the time by which the next beat is due. */
  private double deadline() {
    if (Double.isNaN(lastTime)) {
      return reserve.isEmpty() ? Double.POSITIVE_INFINITY : reserve.get(0).time + longestWait;
    }
    return lastTime + Math.min(searchBack * intervals.usual(), longestWait);
  }

  private boolean passes(Peak peak, double share) {
    return peak.height > share * integrated.threshold()
        && magnitude(band, peak) > share * filtered.threshold();
  }

  private boolean isTWave(Peak peak) {
    return peak.time - lastTime < tWaveSeconds && magnitude(slope, peak) < lastSlope / 2;
  }

  private boolean take(Peak peak, double weight) {
    if (!accept(peak)) {
      return false;
    }
    double counted = recovery.beat(peak);
    integrated.addSignal(counted, weight);
    filtered.addSignal(magnitude(band, peak) * Math.sqrt(counted / peak.height), weight);
    if (!Double.isNaN(lastTime)) {
      intervals.add(peak.time - lastTime);
    }
    lastTime = peak.time;
    lastSlope = magnitude(slope, peak);
    reserve.removeIf(earlier -> earlier.time <= peak.time);
    return true;
  }

  private double magnitude(Wave wave, Peak peak) {
    return Math.abs(wave.get(largest(wave, peak)));
  }

  /** The running heights of the signal's peaks and the noise's peaks in one wave. */
  private static final class Levels {
    private final double position;
    private double signal;
    private double noise;

    Levels(double position) {
      this.position = position;
    }

    double threshold() {
      return noise + position * (signal - noise);
    }

    void addSignal(double height, double weight) {
      signal += weight * (height - signal);
    }

    void addNoise(double height) {
      noise += WEIGHT * (height - noise);
    }

    void restart(double height) {
      signal = height;
      noise = 0;
    }
  }
}
