package org.beatj.detect.sequence;

/** Collects the features of many candidates, so that a network judges them in long loops. */
final class Hearing {
  /** The most cases, each a candidate in one lead, that are judged together. */
  private static final int CASES = 512;

  private final View view;
  private final Network network;
  private final float[][] rows;
  private final float[][] features;
  private final Candidate[] waiting;

  /** For each waiting candidate its first case, and then the number of cases. */
  private final int[] starts;

  private int count;

  /** Creates a hearing of some number of candidates. */
  Hearing(View view, Network network, int candidates, int leads) {
    this.view = view;
    this.network = network;
    rows = new float[leads][network.inputs()];
    waiting = new Candidate[Math.max(1, Math.min(candidates, CASES / leads))];
    starts = new int[waiting.length + 1];
    features = new float[network.inputs()][waiting.length * leads];
  }

  /** Takes up a candidate, which has its new log-odds after {@link #close} at the latest. */
  void add(Candidate candidate) {
    int leads = view.describe(candidate, rows);
    for (int lead = 0; lead != leads; lead++) {
      store(rows[lead], starts[count] + lead);
    }
    starts[count + 1] = starts[count] + leads;
    waiting[count++] = candidate;
  }

  private void store(float[] row, int at) {
    for (int i = 0; i < row.length; i++) {
      features[i][at] = row[i];
    }
  }

  boolean isFull() {
    return count == waiting.length;
  }

  /** Judges the candidates that wait. */
  void close() {
    if (count > 0) {
      float[][] outputs = network.apply(features);
      for (int i = 0; i < count; i++) {
        waiting[i].logOdds = verdict(outputs, starts[i], starts[i + 1]);
      }
      count = 0;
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
