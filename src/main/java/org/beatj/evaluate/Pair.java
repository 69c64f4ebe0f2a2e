package org.beatj.evaluate;

import java.util.Optional;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;

/** A reference beat with the test beat that matches it, or a beat of one side that has no match. */
public final class Pair {
  private final Beat reference;
  private final Beat test;
  private final Mark absent;

  private Pair(Beat reference, Beat test, Mark absent) {
    this.reference = reference;
    this.test = test;
    this.absent = absent;
  }

  static Pair matched(Beat reference, Beat test) {
    return new Pair(reference, test, Mark.O);
  }

  static Pair missed(Beat reference, Beats test) {
    return new Pair(reference, null, absence(test, reference.sample()));
  }

  static Pair extra(Beats reference, Beat test) {
    return new Pair(null, test, absence(reference, test.sample()));
  }

  private static Mark absence(Beats side, long sample) {
    return side.isReadable(sample, sample + 1) ? Mark.O : Mark.X;
  }

  /** Returns the reference beat, unless the test beat is a false one. */
  public Optional<Beat> reference() {
    return Optional.ofNullable(reference);
  }

  /** Returns the test beat, unless the reference beat was missed. */
  public Optional<Beat> test() {
    return Optional.ofNullable(test);
  }

  /** Returns the row of the matrix. */
  public Mark referenceMark() {
    return reference == null ? absent : Mark.of(reference.label());
  }

  /** Returns the column of the matrix. */
  public Mark testMark() {
    return test == null ? absent : Mark.of(test.label());
  }

  @Override
  public String toString() {
    return (reference == null ? absent : reference) + "/" + (test == null ? absent : test);
  }
}
