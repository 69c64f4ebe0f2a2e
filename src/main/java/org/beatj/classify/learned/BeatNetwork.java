package org.beatj.classify.learned;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beatj.beat.BeatClass;
import org.beatj.method.internal.Layer;

/**
 * A small neural network over a sequence of beats. The same layers look at each lead, and the leads
 * are averaged by how much each is to be trusted. Then each beat is seen with its neighbours, with
 * memories of the beats before and after it, and with the beats of its shape.
 */
final class BeatNetwork {
  private static final int VERSION = 1;
  private static final int LEAD = 24;
  private static final int HEADS = 2;
  private static final int BEAT = 32;

  /** The channels of a beat that its neighbours see. */
  private static final int SHOWN = 16;

  private static final int MEMORIES = 6;
  private static final int SHARED = 8;

  /** All layers, in the order in which they are stored. */
  final List<Layer> layers = new ArrayList<>();

  final Layer leadInput = layer(LeadFeatures.COUNT, LEAD);
  private final Layer leadOutput = layer(LEAD, LEAD);
  private final Layer trust = layer(LEAD, HEADS);

  /** Its first inputs are the timing features. */
  final Layer beatInput = layer(TimingFeatures.COUNT + LEAD, BEAT);

  private final Layer near = layer(BEAT + 2 * SHOWN, BEAT);
  private final Layer told = layer(BEAT, 4 * MEMORIES + SHARED);
  private final Layer far = layer(BEAT + 2 * MEMORIES + SHARED, BEAT);
  private final Layer nearAgain = layer(BEAT + 2 * SHOWN, BEAT);
  final Layer output = layer(BEAT, BeatClass.values().length);

  private Layer layer(int inputs, int outputs) {
    Layer layer = new Layer(inputs, outputs);
    layers.add(layer);
    return layer;
  }

  /** Returns a score by class and beat: the logarithm of its probability, but for a constant. */
  float[][] scores(float[][] embedding, Operations ops) {
    return ops.linear(output, embedding);
  }

  /** Returns the last hidden layer, by channel and beat. */
  float[][] embed(BeatFeatures features, Operations ops) {
    boolean[] joined = features.joined;
    int[] breaks = breaks(joined);
    float[][] beats =
        ops.rectify(ops.linear(beatInput, join(features.timing.arrays(), leads(features, ops))));
    beats = refine(near, beats, around(beats, breaks, ops), ops);
    float[][] tales = ops.linear(told, beats);
    float[][] gates = ops.gate(part(tales, 2 * MEMORIES, 2 * MEMORIES));
    float[][] past = ops.remember(part(tales, 0, MEMORIES), part(gates, 0, MEMORIES), 1, joined);
    float[][] future =
        ops.remember(part(tales, MEMORIES, MEMORIES), part(gates, MEMORIES, MEMORIES), -1, joined);
    float[][] kin =
        ops.groupMeans(part(tales, 4 * MEMORIES, SHARED), new ClusterNeighbours(features.groups));
    beats = refine(far, beats, join(join(past, future), kin), ops);
    return refine(nearAgain, beats, around(beats, breaks, ops), ops);
  }

  private static int[] breaks(boolean[] joined) {
    int[] breaks = new int[joined.length];
    int count = 0;
    for (int b = 1; b < joined.length; b++) {
      if (!joined[b]) {
        breaks[count++] = b;
      }
    }
    return Arrays.copyOf(breaks, count);
  }

  /** A lead may be good for the QRS complex and poor for the P wave, so there are several heads. */
  private float[][] leads(BeatFeatures features, Operations ops) {
    int count = features.leads.length;
    int size = LEAD / HEADS;
    float[][][][] channels = new float[HEADS][count][][];
    float[][][] gates = new float[HEADS][count][];
    for (int lead = 0; lead < count; lead++) {
      float[][] hidden = ops.rectify(ops.linear(leadInput, features.leads[lead].arrays()));
      float[][] seen = ops.rectify(ops.linear(leadOutput, hidden));
      float[][] trusted = ops.gate(ops.linear(trust, hidden));
      for (int head = 0; head < HEADS; head++) {
        channels[head][lead] = part(seen, head * size, size);
        gates[head][lead] = trusted[head];
      }
    }
    float[][] pooled = {};
    for (int head = 0; head < HEADS; head++) {
      pooled = join(pooled, ops.pool(channels[head], gates[head], features.weights));
    }
    return pooled;
  }

  private static float[][] around(float[][] beats, int[] breaks, Operations ops) {
    float[][] shown = part(beats, 0, SHOWN);
    return join(ops.neighbours(shown, -1, breaks), ops.neighbours(shown, 1, breaks));
  }

  private static float[][] refine(Layer layer, float[][] beats, float[][] context, Operations ops) {
    return ops.rectify(ops.add(ops.linear(layer, join(beats, context)), beats));
  }

  private static float[][] part(float[][] channels, int from, int count) {
    return Arrays.copyOfRange(channels, from, from + count);
  }

  private static float[][] join(float[][] first, float[][] second) {
    float[][] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Writes the stored form: a version, then the weights layer by layer as big-endian floats. */
  void write(ByteBuffer bytes) {
    bytes.putInt(VERSION);
    layers.forEach(layer -> layer.write(bytes));
  }

  /** Reads the stored form. */
  static BeatNetwork read(ByteBuffer bytes) {
    BeatNetwork network = new BeatNetwork();
    if (bytes.getInt() != VERSION) {
      throw new IllegalStateException("The classifier's model is of another version of BeatJ.");
    }
    for (Layer layer : network.layers) {
      layer.read(bytes);
    }
    return network;
  }
}
