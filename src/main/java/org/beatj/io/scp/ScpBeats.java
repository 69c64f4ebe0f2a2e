package org.beatj.io.scp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where the QRS complexes lie, for undoing the high compression: a reference beat was subtracted
 * from each, and the samples between them were thinned out. The file counts samples from 1.
 */
final class ScpBeats {
  private final int milliseconds;

  /** The sample of the reference beat that goes on a complex's fiducial point. */
  private final int fiducial;

  /** The first sample, fiducial point and last sample of each subtraction. */
  private final List<int[]> subtracted = new ArrayList<>();

  /** The first and last sample of each stretch that kept all its samples. */
  private final List<int[]> kept = new ArrayList<>();

  ScpBeats(ByteBuffer section) {
    milliseconds = section.getChar();
    fiducial = section.getChar() - 1;
    int count = section.getChar();
    for (int i = 0; i < count; i++) {
      boolean likeReference = section.getChar() == 0;
      int[] zone = {section.getInt() - 1, section.getInt() - 1, section.getInt() - 1};
      if (likeReference && zone[0] >= 0) {
        subtracted.add(zone);
      }
    }
    for (int i = 0; i < count && section.remaining() >= 8; i++) {
      kept.add(new int[] {section.getInt() - 1, section.getInt() - 1});
    }
  }

  /** Returns the samples of the reference beat. */
  int referenceLength(int microseconds) {
    return Math.round(1000f * milliseconds / microseconds);
  }

  /**
   * Returns a lead at its full rate. Each stored sample between the complexes is the mean of so
   * many, and those that a stretch has left over are stored as they are.
   */
  double[] spread(double[] stored, int factor, int length) {
    double[] out = new double[length];
    int at = 0;
    int from = 0;
    for (int area = 0; area <= kept.size(); area++) {
      int start = area < kept.size() ? Math.min(length, kept.get(area)[0]) : length;
      int end = area < kept.size() ? (int) Math.min(length, kept.get(area)[1] + 1L) : length;
      int means = Math.min((Math.max(at, start) - at) / factor, stored.length - from);
      for (int i = 0; i < means * factor; i++) {
        double place = Math.max(0, Math.min(means - 1, (i + 0.5) / factor - 0.5));
        int left = from + (int) place;
        int right = Math.min(left + 1, from + means - 1);
        out[at++] = stored[left] + place % 1 * (stored[right] - stored[left]);
      }
      for (from += means; at < end && from < stored.length; ) {
        out[at++] = stored[from++];
      }
    }
    return Arrays.copyOf(out, at);
  }

  /** Adds the reference beat back to a lead that starts at a sample, from 0. */
  void restore(double[] lead, long first, double[] reference) {
    long done = first;
    for (int[] zone : subtracted) {
      long origin = (long) zone[1] - fiducial;
      long end = Math.min(Math.min(zone[2] + 1L, origin + reference.length), first + lead.length);
      for (long at = Math.max(done, Math.max(zone[0], origin)); at < end; at++) {
        lead[(int) (at - first)] += reference[(int) (at - origin)];
      }
      done = Math.max(done, end);
    }
  }
}
