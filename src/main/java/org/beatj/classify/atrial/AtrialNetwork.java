package org.beatj.classify.atrial;

import static org.beatj.nn.Operations.concat;

import org.beatj.nn.GroupWindows;
import org.beatj.nn.Layer;
import org.beatj.nn.ModelFile;
import org.beatj.nn.Network;
import org.beatj.nn.Operations;

/**
 * Gives each beat the log-odds of atrial fibrillation or flutter. One branch sees the intervals,
 * and the other each lead's atrial activity, averaged by how far it trusts the lead. The answer
 * comes from the mean of both over the beats around.
 */
public final class AtrialNetwork extends Network {
  /** The beats either side of one that count in its answer, and those that place a change. */
  private static final int FAR = 30;

  private static final int NEAR = 5;
  private static final int WIDTH = 32;

  final Layer intervalInput = dense("interval_input", IrregularityFeatures.COUNT, WIDTH);
  private final Layer pattern = convolution("pattern", WIDTH, WIDTH, 3, 1);
  private final Layer irregularity = dense("irregularity", WIDTH + WIDTH / 2, WIDTH);
  final Layer leadInput = dense("lead_input", AtrialFeatures.PER_LEAD, WIDTH);
  private final Layer trust = dense("trust", WIDTH, 1);
  private final Layer beat = dense("beat", 2 * WIDTH, WIDTH);
  private final Layer both = dense("both", 2 * WIDTH + WIDTH / 2, WIDTH);
  private final Layer intervalOutput = dense("interval_output", WIDTH, 1);
  private final Layer output = dense("output", WIDTH, 1);

  /** Loads on first use. */
  private static final class Shipped {
    static final AtrialNetwork NETWORK = ModelFile.shipped(new AtrialNetwork());
  }

  AtrialNetwork() {}

  static AtrialNetwork shipped() {
    return Shipped.NETWORK;
  }

  /** Returns the log-odds by beat. Beats of different groups don't count for each other. */
  float[] logOdds(AtrialFeatures features, int[] groups, Operations ops) {
    GroupWindows[] windows = windows(groups);
    float[][] timing = timing(features.intervals, ops);
    float[][] irregular = ops.rectify(ops.linear(irregularity, means(timing, windows, ops)));
    float[][] beats = ops.rectify(ops.linear(beat, concat(timing, atria(features, ops))));
    float[][] all = ops.rectify(ops.linear(both, concat(irregular, means(beats, windows, ops))));
    return ops.add(ops.linear(output, all), ops.linear(intervalOutput, irregular))[0];
  }

  /** Returns the part of the log-odds that the intervals give alone. */
  float[] intervalLogOdds(float[][] intervals, int[] groups, Operations ops) {
    float[][] means = means(timing(intervals, ops), windows(groups), ops);
    return ops.linear(intervalOutput, ops.rectify(ops.linear(irregularity, means)))[0];
  }

  private float[][] timing(float[][] intervals, Operations ops) {
    return ops.rectify(ops.linear(pattern, ops.rectify(ops.linear(intervalInput, intervals))));
  }

  private float[][] atria(AtrialFeatures features, Operations ops) {
    int count = features.leads.length;
    float[][][] leads = new float[count][][];
    float[][] gates = new float[count][];
    for (int lead = 0; lead < count; lead++) {
      leads[lead] = ops.rectify(ops.linear(leadInput, features.leads[lead]));
      gates[lead] = ops.gate(ops.linear(trust, leads[lead]))[0];
    }
    return ops.pool(leads, gates, features.weights);
  }

  private static GroupWindows[] windows(int[] groups) {
    return new GroupWindows[] {new GroupWindows(groups, FAR), new GroupWindows(groups, NEAR)};
  }

  private static float[][] means(float[][] beats, GroupWindows[] windows, Operations ops) {
    float[][] near = ops.groupMeans(Operations.slice(beats, 0, WIDTH / 2), windows[1]);
    return concat(ops.groupMeans(beats, windows[0]), near);
  }
}
