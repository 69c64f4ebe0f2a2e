package org.beatj.nn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the runs in which a state holds, from noisy evidence for it, by Viterbi's algorithm. */
public final class EvidenceRuns {
  private EvidenceRuns() {}

  /**
   * Returns the runs with the most evidence, each as its first index and the one after its last.
   *
   * @param evidence positive for the state, and negative against it
   * @param cost of each start and end of a run, unless that is at an end of the evidence
   */
  public static List<int[]> find(float[] evidence, float cost) {
    // How much better the best path up to each place is if it ends inside a run.
    float[] leads = new float[evidence.length];
    float lead = 0;
    for (int i = 0; i < leads.length; i++) {
      lead = (lead > cost ? cost : lead < -cost ? -cost : lead) + evidence[i];
      leads[i] = lead;
    }
    List<int[]> runs = new ArrayList<>();
    int end = lead > 0 ? leads.length : -1;
    for (int i = leads.length - 1; i >= 0; i--) {
      if (end < 0 && leads[i] > cost) {
        end = i + 1;
      } else if (end >= 0 && leads[i] < -cost) {
        runs.add(new int[] {i + 1, end});
        end = -1;
      }
    }
    if (end >= 0) {
      runs.add(new int[] {0, end});
    }
    Collections.reverse(runs);
    return runs;
  }
}
