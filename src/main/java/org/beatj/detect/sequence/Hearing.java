package org.beatj.detect.sequence;

import java.util.Arrays;

/** Collects the features of many candidates, so that a network judges them in long loops. */
final class Hearing {
  /** The most cases, each a candidate in one lead, that are judged together. */
  private static final int CASES = 512;

  private final View view;
  private final Network network;
  private final float[][] rows;

  Hearing(View view, Network network, int leads) {
    this.view = view;
    this.network = network;
    rows = new float[leads][network.inputs()];
  }

  /** Gives some candidates new log-odds. */
  void judge(Candidate[] candidates) {
    int step = Math.max(1, CASES / rows.length);
    float[][] features =
        new float[network.inputs()][Math.min(candidates.length, step) * rows.length];
    for (int from = 0; from < candidates.length; from += step) {
      Candidate[] some =
          Arrays.copyOfRange(candidates, from, Math.min(candidates.length, from + step));
      int[] starts = describe(some, features);
      decide(some, network.apply(features), starts);
    }
  }

  /** Fills in the features, and returns each candidate's first case and then the number of all. */
  private int[] describe(Candidate[] candidates, float[][] features) {
    int[] starts = new int[candidates.length + 1];
    for (int i = 0; i != candidates.length; i++) {
      starts[i + 1] = store(view.describe(candidates[i], rows), features, starts[i]);
    }
    return starts;
  }

  private int store(int leads, float[][] features, int first) {
    for (int lead = 0; lead != leads; lead++) {
      for (int i = 0; i < features.length; i++) {
        features[i][first + lead] = rows[lead][i];
      }
    }
    return first + leads;
  }

  private static void decide(Candidate[] candidates, float[][] outputs, int[] starts) {
    for (int i = 0; i != candidates.length; i++) {
      candidates[i].logOdds = verdict(outputs, starts[i], starts[i + 1]);
    }
  }

  private static float verdict(float[][] outputs, int from, int to) {
    float sum = 0;
    float total = 0;
    for (int i = from; i != to; i++) {
      float trust = Network.trust(outputs[1][i]);
      sum += trust * outputs[0][i];
      total += trust;
    }
    return from == to ? Float.NEGATIVE_INFINITY : sum / total;
  }
}
