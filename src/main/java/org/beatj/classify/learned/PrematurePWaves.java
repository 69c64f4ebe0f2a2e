package org.beatj.classify.learned;

import static org.beatj.classify.learned.Column.TINY;

import java.util.Arrays;
import org.beatj.nn.FastMath;
import org.beatj.nn.NamedFeatures;

/**
 * Looks for a P wave before each early beat. It hides in the T wave of the beat before, so that T
 * wave is cancelled by those of like beats that nothing followed so soon. An atrial beat leaves a
 * remainder, however wide its QRS complex is, and a ventricular beat leaves none.
 */
final class PrematurePWaves {
  /** The difference of log intervals by which a beat is early. */
  private static final float EARLY = 0.1f;

  /** The most beats whose T waves are averaged, and how far among their like they are sought. */
  private static final int CONTROLS = 3;

  private static final int REACH = 16;

  /** The difference of log intervals up to which beats have T waves alike. */
  private static final float ALIKE = 0.15f;

  /** Points of the window, two samples apart: the 320 ms before the QRS complex. */
  private static final int POINTS = 20;

  /** The points over which a bend is taken, which suits the width of a P wave. */
  private static final int LAG = 3;

  private static final int BENDS = POINTS - 2 * LAG;

  /** The samples after a beat's position that its QRS complex may fill. */
  private static final int QRS = 12;

  private final QrsClustering clustering;
  private final NormalClusters normal;
  private final double[] positions;
  private final float[] rr;

  /** By early beat, the beats whose T waves stand for that of the beat before. Else null. */
  private final int[][] controls;

  PrematurePWaves(QrsClustering clustering, NormalClusters normal, LogIntervals intervals) {
    this.clustering = clustering;
    this.normal = normal;
    positions = clustering.segment.positions;
    rr = intervals.before.values;
    controls = new int[rr.length][];
    for (int[] members : normal.members) {
      for (int i = 0; i < members.length; i++) {
        int b = members[i] + 1;
        if (isJoined(b) && rr[b] < intervals.high.values[b] - EARLY) {
          controls[b] = controls(members, i, rr[b] + EARLY);
        }
      }
    }
  }

  private boolean isJoined(int b) {
    return b < rr.length && clustering.segment.joined[b];
  }

  /** Returns the members nearest to one that a longer interval follows, or null if under two. */
  private int[] controls(int[] members, int own, float longer) {
    int[] found = new int[CONTROLS];
    int count = 0;
    for (int step = 2; step <= 2 * REACH + 1 && count < CONTROLS; step++) {
      int i = step % 2 == 0 ? own - step / 2 : own + step / 2;
      if (i >= 0 && i < members.length && isJoined(members[i] + 1) && rr[members[i] + 1] > longer) {
        found[count++] = members[i];
      }
    }
    return count < 2 ? null : Arrays.copyOf(found, count);
  }

  /** A T wave depends on the interval before it, which is a pause all through a bigeminy. */
  private float mismatch(int b) {
    float sum = 0;
    for (int control : controls[b]) {
      sum += rr[control];
    }
    return Math.abs(rr[b - 1] - sum / controls[b].length);
  }

  /** Returns how well the T waves are cancelled, up to 1. It is 0 where all the features are. */
  Column known() {
    float[] known = new float[controls.length];
    for (int b = 0; b < known.length; b++) {
      known[b] = controls[b] == null ? 0 : 2 * ALIKE / (2 * ALIKE + mismatch(b));
    }
    return new Column(known);
  }

  /** Adds the features of a lead. */
  void describe(int lead, NamedFeatures table) {
    Remainders remainders = new Remainders(clustering.segment.signals[lead]);
    for (int b = 0; b < controls.length; b++) {
      if (controls[b] != null) {
        remainders.measure(b);
      }
    }
    table.put("early_p_to_noise", remainders.toNoise);
    table.put("early_p_size", remainders.sizes);
    table.put("early_p_correlation", remainders.correlations);
    remainders.describeClusters(table);
  }

  /** What is left in one lead once the T waves are cancelled. */
  private final class Remainders {
    final float[] toNoise = new float[controls.length];
    final float[] sizes = new float[controls.length];
    final float[] correlations = new float[controls.length];

    private final float[] x;
    private final float[] points = new float[POINTS];

    /** By cluster, the sum of the remainders at a length of 1, and their number. */
    private final float[][] directions = new float[normal.members.length][BENDS];

    private final float[] counts = new float[directions.length];
    private final float[] totals = new float[directions.length];

    Remainders(float[] x) {
      this.x = x;
    }

    void measure(int b) {
      int count = controls[b].length;
      double end = lastPoint(b) - positions[b - 1];
      float[] mean = new float[BENDS];
      float energy = 0;
      for (int control : controls[b]) {
        energy += addBends(positions[control], end, 1f / count, mean);
      }
      float noise = Math.abs(energy - count * dot(mean, mean)) / (count - 1) + 2e-5f;
      float[] sinus = new float[BENDS];
      for (int i = 0; i < 2; i++) {
        double from = positions[controls[b][i]];
        addBends(from, lastPoint(controls[b][i] + 1) - from, 0.5f, sinus);
      }
      // What the mean becomes is the remainder with its sign turned.
      addBends(positions[b - 1], end, -1, mean);
      float left = dot(mean, mean) + TINY;
      float usual = dot(sinus, sinus) + TINY;
      toNoise[b] = FastMath.clamp(FastMath.log(left / noise), -1.5f, 5);
      sizes[b] = FastMath.clamp(FastMath.log(left / usual), 4);
      correlations[b] = -dot(mean, sinus) / FastMath.sqrt(left * usual);
      if (!clustering.stray[b] && mismatch(b) < ALIKE) {
        addToCluster(b, mean, 1 / FastMath.sqrt(left));
      }
    }

    private double lastPoint(int b) {
      int cluster = clustering.clusterOf[b];
      float start = clustering.stray[b] ? NormalClusters.LONGEST_ONSET : normal.starts[cluster];
      // A wide complex starts too slowly for its onset to be seen.
      float slur = FastMath.clamp(normal.widths[cluster] - normal.widths[normal.overall], 0, 2);
      return positions[b] - start - slur - 2.5;
    }

    /** Adds the bends of the window that ends some samples after a beat. Returns their energy. */
    private float addBends(double beat, double end, float weight, float[] sum) {
      int last = (int) (beat + end);
      float late = (float) (beat + end - last);
      int earliest = last - Math.max(0, (int) end - QRS);
      for (int k = 0; k < POINTS; k++) {
        int i = Math.max(earliest, last - 2 * k);
        points[k] = (1 - late) * x[i - 1] + x[i] + late * x[i + 1];
      }
      float energy = 0;
      for (int k = 0; k < BENDS; k++) {
        float bend = points[k + LAG] - 0.5f * (points[k] + points[k + 2 * LAG]);
        sum[k] += weight * bend;
        energy += bend * bend;
      }
      return energy;
    }

    private void addToCluster(int b, float[] remainder, float factor) {
      int cluster = clustering.clusterOf[b];
      for (int k = 0; k < BENDS; k++) {
        directions[cluster][k] += factor * remainder[k];
      }
      counts[cluster]++;
      totals[cluster] += toNoise[b];
    }

    /**
     * Noise differs from beat to beat, and the P waves of one focus agree, even across clusters.
     */
    void describeClusters(NamedFeatures table) {
      float[] agreements = new float[counts.length];
      float[] foci = new float[counts.length];
      int usual = normal.overall;
      for (int c = 0; c < counts.length; c++) {
        float pairs = counts[c] * (counts[c] - 1) + 2;
        agreements[c] = (dot(directions[c], directions[c]) - counts[c]) / pairs;
        float shared =
            dot(directions[c], directions[usual]) / (counts[c] + 0.5f) / (counts[usual] + 2);
        foci[c] = c == usual ? 0 : shared;
      }
      Column own = Column.filled(controls.length, 1).minus(Column.of(clustering.stray));
      Column means = new Column(totals).over(new Column(counts).plus(0.5f));
      table.put("cluster_early_p_to_noise", means.pick(clustering.clusterOf).times(own).values);
      table.put(
          "cluster_early_p_agreement",
          Column.pick(agreements, clustering.clusterOf, 0).times(own).values);
      table.put(
          "cluster_early_p_as_normal",
          Column.pick(foci, clustering.clusterOf, 0).times(own).compress(0.1f).values);
    }
  }

  private static float dot(float[] a, float[] b) {
    float sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
