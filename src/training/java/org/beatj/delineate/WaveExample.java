package org.beatj.delineate;

import java.util.Arrays;
import java.util.List;
import org.beatj.beat.EcgWave;
import org.beatj.beat.WaveMark;

/**
 * A beat to learn from.
 *
 * @param leads one lead, or the leads on which the marks were judged together
 * @param times by mark, its samples from the main peak, or NaN if that is unknown
 * @param presence by wave, whether it is there
 * @param joint whether the marks hold for several leads
 * @param rodent whether it has the recovery of a rat or mouse
 */
record WaveExample(
    List<BeatWindow> leads, double[] times, Presence[] presence, boolean joint, boolean rodent) {
  private static final double MOST_APART = 5;

  /** What a database says of a wave. */
  enum Presence {
    ABSENT,
    PRESENT,
    UNKNOWN
  }

  /** Creates a human's beat. */
  WaveExample(List<BeatWindow> leads, double[] times, Presence[] presence, boolean joint) {
    this(leads, times, presence, joint, false);
  }

  double time(WaveMark mark) {
    return times[mark.ordinal()];
  }

  WaveExample withLeads(List<BeatWindow> others) {
    return new WaveExample(others, times, presence, joint, rodent);
  }

  /** Returns this beat in two leads, with the earlier onsets and the later ends. */
  WaveExample joinedWith(WaveExample other) {
    double[] outer = new double[times.length];
    for (WaveMark mark : WaveMark.values()) {
      double middle = (time(mark) + other.time(mark)) / 2;
      // Marks that lie far apart differ by more than the leads do.
      double apart = Math.min(MOST_APART, Math.abs(time(mark) - other.time(mark)));
      int side = mark == WaveMark.P_ON || mark == WaveMark.QRS_ON ? -1 : 1;
      outer[mark.ordinal()] = mark.isPeak() ? middle : middle + side * apart / 2;
    }
    Presence[] agreed = presence.clone();
    Arrays.setAll(agreed, i -> presence[i] == other.presence[i] ? presence[i] : Presence.UNKNOWN);
    return new WaveExample(List.of(leads.get(0), other.leads.get(0)), outer, agreed, true);
  }

  WaveExample without(EcgWave wave) {
    WaveExample rest = new WaveExample(leads, times.clone(), presence.clone(), joint, rodent);
    rest.presence[wave.ordinal()] = Presence.ABSENT;
    for (WaveMark mark : WaveMark.values()) {
      if (mark.wave() == wave) {
        rest.times[mark.ordinal()] = Double.NaN;
      }
    }
    return rest;
  }
}
