package org.beatj.wave;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beatj.beat.Beat;
import org.beatj.beat.EcgWave;
import org.beatj.beat.Species;
import org.beatj.beat.WaveMarks;
import org.beatj.signal.Recording;

/**
 * The direction of each wave in the frontal plane: the vector that best explains the wave's net
 * area in the limb leads, which are known by their names. It serves one thread.
 */
public final class FrontalAxes {
  /** What each lead sees of a vector to the left and one to the feet. */
  private enum LimbLead {
    I(0, 1),
    II(60, 1),
    III(120, 1),
    AVR(-150, Math.sqrt(0.75)),
    AVL(-30, Math.sqrt(0.75)),
    AVF(90, Math.sqrt(0.75));

    private final double left;
    private final double down;

    LimbLead(double degrees, double length) {
      left = length * StrictMath.cos(Math.toRadians(degrees));
      down = length * StrictMath.sin(Math.toRadians(degrees));
    }
  }

  private final List<LimbLead> leads;
  private final BeatTraces traces;

  /** Prepares for the beats of a recording. */
  public FrontalAxes(Recording recording, Species species) {
    Map<LimbLead, Integer> found = new EnumMap<>(LimbLead.class);
    for (int i = 0; i < recording.leads().size(); i++) {
      String name = recording.leads().get(i).name().toUpperCase(Locale.ROOT);
      for (LimbLead lead : LimbLead.values()) {
        if (name.matches("((ECG|EKG|LEAD)[ _-]*)*(ML|D)?" + lead)) {
          found.putIfAbsent(lead, i);
        }
      }
    }
    leads = new ArrayList<>(found.keySet());
    int[] indices = found.values().stream().mapToInt(Integer::intValue).toArray();
    traces = leads.size() < 2 ? null : new BeatTraces(recording.select(indices), species);
  }

  /** Returns a beat with the axes of its marked waves, if there are two limb leads or more. */
  public Beat measure(Beat beat) {
    if (traces == null || !beat.waves().isPresent()) {
      return beat;
    }
    WaveMarks waves = beat.waves().orElse(WaveMarks.NONE);
    List<MarkedTrace> limbs = new ArrayList<>();
    for (int lead = 0; lead < leads.size(); lead++) {
      limbs.add(traces.trace(lead, beat.sample(), waves));
    }
    for (EcgWave wave : EcgWave.values()) {
      waves = waves.withAxis(wave, axis(limbs, wave));
    }
    return beat.withWaves(waves);
  }

  /** Solves the normal equations, whose determinant changes only the vector's length. */
  private double axis(List<MarkedTrace> limbs, EcgWave wave) {
    double xx = 0;
    double xy = 0;
    double yy = 0;
    double ax = 0;
    double ay = 0;
    int used = 0;
    for (int i = 0; i < leads.size(); i++) {
      LimbLead lead = leads.get(i);
      double area = limbs.get(i).area(wave);
      // An area of exactly 0 is that of a flat line.
      if (Math.abs(area) > 1e-9) {
        xx += lead.left * lead.left;
        xy += lead.left * lead.down;
        yy += lead.down * lead.down;
        ax += area * lead.left;
        ay += area * lead.down;
        used++;
      }
    }
    return used < 2
        ? Double.NaN
        : Math.toDegrees(StrictMath.atan2(xx * ay - xy * ax, yy * ax - xy * ay));
  }
}
