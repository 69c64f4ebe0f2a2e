package org.beatj.detect.sequence;

import java.util.List;
import org.beatj.nn.FastMath;
import org.beatj.nn.Layer;
import org.beatj.nn.ModelFile;
import org.beatj.nn.Network;
import org.beatj.nn.Operations;

/**
 * Three dense layers for each {@link ScoringPass}. They judge a candidate lead by lead, giving
 * log-odds and how far to trust them, so they take any number of leads.
 */
public final class DetectorNetwork extends Network {
  private static final int DEPTH = 3;

  /** Loads on first use. */
  private static final class Shipped {
    static final DetectorNetwork NETWORK = ModelFile.shipped(new DetectorNetwork());
  }

  DetectorNetwork() {
    add("envelope", ScoringPass.ENVELOPE, 16, 8);
    add("waveform", ScoringPass.WAVEFORM, 40, 16);
    add("intervals", ScoringPass.INTERVALS, 24, 12);
  }

  private void add(String name, ScoringPass pass, int first, int second) {
    dense(name + ".input", pass.features.size(), first);
    dense(name + ".hidden", first, second);
    dense(name + ".output", second, 2);
  }

  static DetectorNetwork shipped() {
    return Shipped.NETWORK;
  }

  List<Layer> layers(ScoringPass pass) {
    return layers().subList(DEPTH * pass.ordinal(), DEPTH * (pass.ordinal() + 1));
  }

  /** Returns the log-odds and the logarithm of the trust of each case: a candidate in one lead. */
  float[][] outputs(ScoringPass pass, float[][] features, Operations ops) {
    List<Layer> own = layers(pass);
    float[][] hidden = ops.rectify(ops.linear(own.get(0), features));
    return ops.linear(own.get(2), ops.rectify(ops.linear(own.get(1), hidden)));
  }

  /** Returns the log-odds of a candidate: the mean of its cases, weighted by their trust. */
  static float logOdds(float[][] outputs, int from, int to) {
    float sum = 0;
    float total = 0;
    for (int i = from; i != to; i++) {
      float trust = trust(outputs, i);
      sum += trust * outputs[0][i];
      total += trust;
    }
    return from == to ? Float.NEGATIVE_INFINITY : sum / total;
  }

  static float trust(float[][] outputs, int index) {
    return FastMath.exp2(FastMath.clamp(outputs[1][index], 30));
  }
}
