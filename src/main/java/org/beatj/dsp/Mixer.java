package org.beatj.dsp;

/** Adds a multiple of one wave to another of the same rate, delaying the earlier of the two. */
final class Mixer implements Runnable {
  private final Wave first;
  private final Wave second;
  private final float gain;
  private final Wave out;

  Mixer(Wave first, Wave second, float gain, Wave out) {
    this.first = first;
    this.second = second;
    this.gain = gain;
    this.out = out;
  }

  @Override
  public void run() {
    int count = (int) (Math.min(first.end(), second.end()) - out.end());
    int outAt = out.reserve(count);
    float[] a = first.data();
    float[] b = second.data();
    float[] sum = out.data();
    int aAt = first.offset(out.end() + first.index(out.time(0)));
    int bAt = second.offset(out.end() + second.index(out.time(0)));
    for (int i = 0; i < count; i++) {
      sum[outAt + i] = a[aAt + i] + gain * b[bAt + i];
    }
    out.commit(count);
  }
}
