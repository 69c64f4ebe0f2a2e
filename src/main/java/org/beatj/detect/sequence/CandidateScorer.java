package org.beatj.detect.sequence;

import java.util.Arrays;
import org.beatj.nn.Operations;

/** Collects the features of many candidates, so that a network scores them in long loops. */
final class CandidateScorer {
  /** The most cases, each a candidate in one lead, that are scored together. */
  private static final int CASES = 512;

  private final ScoringPass pass;
  private final CandidateFeatures source;
  private final DetectorNetwork network;
  private final float[][] rows;

  CandidateScorer(ScoringPass pass, CandidateFeatures source, DetectorNetwork network, int leads) {
    this.pass = pass;
    this.source = source;
    this.network = network;
    rows = new float[leads][pass.features.size()];
  }

  /** Gives some candidates new log-odds. */
  void score(Candidate[] candidates) {
    int step = Math.max(1, CASES / rows.length);
    float[][] features =
        new float[pass.features.size()][Math.min(candidates.length, step) * rows.length];
    for (int from = 0; from < candidates.length; from += step) {
      Candidate[] some =
          Arrays.copyOfRange(candidates, from, Math.min(candidates.length, from + step));
      int[] starts = describe(some, features);
      decide(some, network.outputs(pass, features, Operations.INFERENCE), starts);
    }
  }

  /** Fills in the features, and returns each candidate's first case and then the number of all. */
  private int[] describe(Candidate[] candidates, float[][] features) {
    int[] starts = new int[candidates.length + 1];
    for (int i = 0; i != candidates.length; i++) {
      starts[i + 1] = store(rows, source.describe(candidates[i], rows), features, starts[i]);
    }
    return starts;
  }

  /** Makes the first rows the cases from one on, and returns the next case. */
  static int store(float[][] rows, int leads, float[][] features, int first) {
    for (int lead = 0; lead != leads; lead++) {
      for (int i = 0; i < features.length; i++) {
        features[i][first + lead] = rows[lead][i];
      }
    }
    return first + leads;
  }

  private static void decide(Candidate[] candidates, float[][] outputs, int[] starts) {
    for (int i = 0; i != candidates.length; i++) {
      candidates[i].logOdds = DetectorNetwork.logOdds(outputs, starts[i], starts[i + 1]);
    }
  }
}
