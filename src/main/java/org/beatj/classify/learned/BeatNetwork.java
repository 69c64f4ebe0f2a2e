package org.beatj.classify.learned;

import static org.beatj.nn.Operations.concat;
import static org.beatj.nn.Operations.slice;

import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.nn.GroupWindows;
import org.beatj.nn.Layer;
import org.beatj.nn.Network;
import org.beatj.nn.Operations;

/**
 * A small neural network over a sequence of beats. The same layers look at each lead, and the leads
 * are averaged by how much each is to be trusted. Then each beat is seen with its neighbours, with
 * recurrent states of the beats before and after it, and with the beats of its cluster.
 */
public final class BeatNetwork extends Network {
  private static final int LEAD = 24;
  private static final int HEADS = 2;
  private static final int BEAT = 32;

  /** The channels of a beat that its neighbours see. */
  private static final int SHOWN = 16;

  private static final int STATES = 6;

  /** The channels that are averaged over a cluster, and over how many of its beats either side. */
  private static final int SHARED = 8;

  private static final int REACH = 8;

  final Layer leadInput = dense("lead_input", LeadFeatures.COUNT, LEAD);
  private final Layer leadOutput = dense("lead_output", LEAD, LEAD);
  private final Layer trust = dense("trust", LEAD, HEADS);

  /** Its first inputs are the timing features. */
  final Layer beatInput = dense("beat_input", TimingFeatures.COUNT + LEAD, BEAT);

  private final Layer near = dense("near", BEAT + 2 * SHOWN, BEAT);
  private final Layer context = dense("context", BEAT, 4 * STATES + SHARED);
  private final Layer far = dense("far", BEAT + 2 * STATES + SHARED, BEAT);
  private final Layer nearAgain = dense("near_again", BEAT + 2 * SHOWN, BEAT);
  private final Layer output = dense("output", BEAT, BeatClass.values().length);

  /** Returns a score by class and beat: the logarithm of its probability, but for a constant. */
  float[][] scores(float[][] embedding, Operations ops) {
    return ops.linear(output, embedding);
  }

  /** Returns the last hidden layer, by channel and beat. */
  float[][] embed(BeatFeatures features, Operations ops) {
    boolean[] joined = features.joined;
    int[] breaks = IntStream.range(1, joined.length).filter(b -> !joined[b]).toArray();
    float[][] beats =
        ops.rectify(
            ops.linear(beatInput, concat(features.timing.channels(), leads(features, ops))));
    beats = refine(near, beats, around(beats, breaks, ops), ops);
    float[][] sent = ops.linear(context, beats);
    float[][] gates = ops.gate(slice(sent, 2 * STATES, 2 * STATES));
    float[][] past = ops.recur(slice(sent, 0, STATES), slice(gates, 0, STATES), 1, joined);
    float[][] future =
        ops.recur(slice(sent, STATES, STATES), slice(gates, STATES, STATES), -1, joined);
    float[][] cluster =
        ops.groupMeans(slice(sent, 4 * STATES, SHARED), new GroupWindows(features.groups, REACH));
    beats = refine(far, beats, concat(concat(past, future), cluster), ops);
    return refine(nearAgain, beats, around(beats, breaks, ops), ops);
  }

  /** A lead may be good for the QRS complex and poor for the P wave, so there are several heads. */
  private float[][] leads(BeatFeatures features, Operations ops) {
    int count = features.leads.length;
    int size = LEAD / HEADS;
    float[][][][] channels = new float[HEADS][count][][];
    float[][][] gates = new float[HEADS][count][];
    for (int lead = 0; lead < count; lead++) {
      float[][] hidden = ops.rectify(ops.linear(leadInput, features.leads[lead].channels()));
      float[][] seen = ops.rectify(ops.linear(leadOutput, hidden));
      float[][] trusted = ops.gate(ops.linear(trust, hidden));
      for (int head = 0; head < HEADS; head++) {
        channels[head][lead] = slice(seen, head * size, size);
        gates[head][lead] = trusted[head];
      }
    }
    float[][] pooled = {};
    for (int head = 0; head < HEADS; head++) {
      pooled = concat(pooled, ops.pool(channels[head], gates[head], features.weights));
    }
    return pooled;
  }

  private static float[][] around(float[][] beats, int[] breaks, Operations ops) {
    float[][] shown = slice(beats, 0, SHOWN);
    return concat(ops.shift(shown, -1, breaks), ops.shift(shown, 1, breaks));
  }

  private static float[][] refine(Layer layer, float[][] beats, float[][] context, Operations ops) {
    return ops.rectify(ops.add(ops.linear(layer, concat(beats, context)), beats));
  }
}
