package org.beatj.classify.learned;

import java.util.Arrays;
import java.util.List;

/** Samples by lead at one fixed rate, and their beats in order of time. */
record LabelledEcg(float[][] leads, List<TrueBeat> marks) {
  static final double RATE = 250;

  int length() {
    return leads[0].length;
  }

  double duration() {
    return length() / RATE;
  }

  /** Returns a copy of a stretch, with the beats that lie well inside it. */
  LabelledEcg excerpt(double start, double seconds) {
    int from = (int) (start * RATE);
    int to = Math.min(length(), from + (int) (seconds * RATE));
    return new LabelledEcg(
        Arrays.stream(leads)
            .map(lead -> Arrays.copyOfRange(lead, from, to))
            .toArray(float[][]::new),
        marks.stream()
            .filter(mark -> mark.time() * RATE > from + 10 && mark.time() * RATE < to - 10)
            .map(mark -> mark.at(mark.time() - from / RATE))
            .toList());
  }

  /** Returns the typical height of a lead's QRS complexes. */
  float height(int lead) {
    float[] heights = new float[Math.min(marks.size(), 50)];
    for (int k = 0; k < heights.length; k++) {
      int at = (int) (marks.get(k * marks.size() / heights.length).time() * RATE);
      float high = Float.NEGATIVE_INFINITY;
      float low = Float.POSITIVE_INFINITY;
      for (int i = Math.max(0, at - 20); i < Math.min(length(), at + 20); i++) {
        high = Math.max(high, leads[lead][i]);
        low = Math.min(low, leads[lead][i]);
      }
      heights[k] = high - low;
    }
    return new Column(heights).typical(0.5f) + 1e-3f;
  }
}
