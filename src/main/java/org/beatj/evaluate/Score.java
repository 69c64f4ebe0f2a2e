package org.beatj.evaluate;

import static org.beatj.evaluate.Mark.F;
import static org.beatj.evaluate.Mark.N;
import static org.beatj.evaluate.Mark.O;
import static org.beatj.evaluate.Mark.Q;
import static org.beatj.evaluate.Mark.S;
import static org.beatj.evaluate.Mark.V;
import static org.beatj.evaluate.Mark.X;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** EC57's matrix of reference marks by test marks, and the statistics on it. It is immutable. */
public final class Score {
  private static final int SIZE = Mark.values().length;

  /** The score of no beats, from which a gross score is summed. */
  public static final Score EMPTY = new Score(new long[SIZE * SIZE]);

  private final long[] counts;

  private Score(long[] counts) {
    this.counts = counts;
  }

  /** Returns the score of some pairs. */
  public static Score of(Iterable<Pair> pairs) {
    long[] counts = new long[SIZE * SIZE];
    for (Pair pair : pairs) {
      counts[cell(pair.referenceMark(), pair.testMark())]++;
    }
    return new Score(counts);
  }

  private static int cell(Mark reference, Mark test) {
    return reference.ordinal() * SIZE + test.ordinal();
  }

  /** Returns the gross score of this and another record. */
  public Score plus(Score other) {
    long[] sum = new long[counts.length];
    Arrays.setAll(sum, i -> counts[i] + other.counts[i]);
    return new Score(sum);
  }

  /** Returns a cell of the matrix. */
  public long count(Mark reference, Mark test) {
    return counts[cell(reference, test)];
  }

  /** Returns how well beats were found, whatever their labels. */
  public Tally qrs() {
    Set<Mark> beats = EnumSet.range(N, Q);
    Set<Mark> none = EnumSet.of(O, X);
    return new Tally(sum(beats, beats), sum(beats, none), sum(none, beats));
  }

  /** Returns how well ventricular beats were found. An F or Q beat called V is no false one. */
  public Tally veb() {
    return tally(V, EnumSet.of(N, S, O, X));
  }

  /** Returns how well supraventricular beats were found. A Q beat called S is no false one. */
  public Tally sveb() {
    return tally(S, EnumSet.of(N, V, F, O, X));
  }

  /** Returns the false ventricular beats as a percentage of them and the true negatives. */
  public double vebFalsePositiveRate() {
    long falsePositives = veb().falsePositives();
    long trueNegatives = sum(EnumSet.complementOf(EnumSet.of(V)), EnumSet.of(N, S, F, Q));
    return 100.0 * falsePositives / (falsePositives + trueNegatives);
  }

  private Tally tally(Mark mark, Set<Mark> wrong) {
    EnumSet<Mark> one = EnumSet.of(mark);
    return new Tally(count(mark, mark), sum(one, EnumSet.complementOf(one)), sum(wrong, one));
  }

  private long sum(Set<Mark> references, Set<Mark> tests) {
    long sum = 0;
    for (Mark reference : references) {
      for (Mark test : tests) {
        sum += count(reference, test);
      }
    }
    return sum;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Score && Arrays.equals(counts, ((Score) other).counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    return "QRS " + qrs() + "; VEB " + veb() + "; SVEB " + sveb();
  }
}
