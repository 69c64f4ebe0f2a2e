package org.beatj.detect.published;

/** A peak of a feature wave, which may be a QRS complex. */
final class Peak {
  /** The middle of the window that was summed, in seconds. */
  final double time;

  final double height;

  Peak(double time, double height) {
    this.time = time;
    this.height = height;
  }
}
