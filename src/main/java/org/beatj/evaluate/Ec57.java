package org.beatj.evaluate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.BeatJException;
import org.beatj.UsageException;
import org.beatj.beat.Beat;
import org.beatj.beat.Beats;

/**
 * Compares beats with reference beats as ANSI/AAMI EC57 lays down. It is immutable.
 *
 * <pre>{@code
 * Score score = Ec57.standard().from(0).compare(reference, found);
 * double sensitivity = score.qrs().sensitivity();
 * }</pre>
 */
public final class Ec57 {
  /** The standard's learning period in seconds, which is not scored. */
  public static final double STANDARD_START = 300;

  /** The standard's match window in milliseconds. */
  public static final double STANDARD_WINDOW_MS = 150;

  private static final long NEVER = Long.MAX_VALUE / 4;

  private final double start;
  private final double windowMs;
  private final boolean annotatedOnly;

  private Ec57(double start, double windowMs, boolean annotatedOnly) {
    this.start = start;
    this.windowMs = windowMs;
    this.annotatedOnly = annotatedOnly;
  }

  /** Returns the comparison from 5:00 to the end, with a match window of 150 ms. */
  public static Ec57 standard() {
    return new Ec57(STANDARD_START, STANDARD_WINDOW_MS, false);
  }

  /** Returns this comparison from another time on, in seconds. */
  public Ec57 from(double seconds) {
    if (!(seconds >= 0) || Double.isInfinite(seconds)) {
      throw new UsageException("from: " + seconds + " is not a number of seconds from 0.");
    }
    return new Ec57(seconds, windowMs, annotatedOnly);
  }

  /** Returns this comparison with another largest distance between matching beats. */
  public Ec57 window(double milliseconds) {
    if (!(milliseconds >= 0 && milliseconds <= 10_000)) {
      throw new UsageException("window: " + milliseconds + " is not from 0 to 10000 ms.");
    }
    return new Ec57(start, milliseconds, annotatedOnly);
  }

  /**
   * Returns this comparison without the test beats that lie before the first reference beat or
   * after the last, for references that leave the ends of a recording unmarked.
   */
  public Ec57 annotatedOnly() {
    return new Ec57(start, windowMs, true);
  }

  /** Scores beats against a reference that has no episodes to leave out. */
  public Score compare(Beats reference, Beats test) {
    return compare(reference, test, Collections.emptyList());
  }

  /** Scores beats against a reference. See {@link #pairs}. */
  public Score compare(Beats reference, Beats test, List<Episode> excluded) {
    return Score.of(pairs(reference, test, excluded));
  }

  /**
   * Pairs the beats, in order of time.
   *
   * @param excluded the reference's episodes of ventricular flutter or fibrillation
   * @throws BeatJException if the recording ends before the start, or the rates differ
   */
  public List<Pair> pairs(Beats reference, Beats test, List<Episode> excluded) {
    check(reference, test);
    long first = Math.round(start * reference.rate());
    long window = Math.round(windowMs / 1000 * reference.rate());
    List<Pair> pairs = new ArrayList<>();
    int r = reference.indexFrom(first);
    int t = firstTest(sample(reference, r), test, first, window);
    while (r < reference.size() || t < test.size()) {
      long expected = sample(reference, r);
      long found = sample(test, t);
      boolean testIsEarlier = found < expected;
      if (testIsEarlier
          ? matches(found, sample(test, t + 1), expected, sample(reference, r + 1), window)
          : matches(expected, sample(reference, r + 1), found, sample(test, t + 1), window)) {
        addUnless(isIn(excluded, expected), pairs, Pair.matched(reference.get(r++), test.get(t++)));
      } else if (testIsEarlier) {
        Beat extra = test.get(t++);
        boolean outside = annotatedOnly && (r == 0 || r == reference.size());
        addUnless(outside || isIn(excluded, found), pairs, Pair.extra(reference, extra));
      } else {
        addUnless(isIn(excluded, expected), pairs, Pair.missed(reference.get(r++), test));
      }
    }
    return pairs;
  }

  /**
   * Returns whether the earlier of two beats is the partner of the later one. It is not if its
   * successor is closer to the later beat, unless that successor has a closer partner still.
   */
  private static boolean matches(
      long early, long nextEarly, long late, long nextLate, long window) {
    long rival = Math.abs(nextEarly - late);
    return late - early <= window
        && (late - early < rival || Math.abs(nextEarly - nextLate) < rival);
  }

  /**
   * Returns the first test beat to score. A pair across the start counts if its reference beat lies
   * after the start, and a lone test beat just after the start may belong to one before it.
   */
  private static int firstTest(long expected, Beats test, long first, long window) {
    int t = test.indexFrom(first);
    long distance = Math.abs(sample(test, t) - expected);
    if (t > 0 && expected - sample(test, t - 1) <= Math.min(window, distance - 1)) {
      return t - 1;
    }
    boolean lone = distance > window || Math.abs(sample(test, t + 1) - expected) < distance;
    return first > 0 && sample(test, t) - first <= window && lone ? t + 1 : t;
  }

  private static long sample(Beats beats, int index) {
    return index < beats.size() ? beats.get(index).sample() : NEVER;
  }

  private static boolean isIn(List<Episode> episodes, long sample) {
    for (Episode episode : episodes) {
      if (episode.contains(sample)) {
        return true;
      }
    }
    return false;
  }

  private static void addUnless(boolean leftOut, List<Pair> pairs, Pair pair) {
    if (!leftOut) {
      pairs.add(pair);
    }
  }

  private void check(Beats reference, Beats test) {
    if (Math.abs(reference.rate() / test.rate() - 1) > 1e-9) {
      throw new BeatJException(
          "The beats are at "
              + plain(test.rate())
              + " Hz, and the reference is at "
              + plain(reference.rate())
              + " Hz.");
    }
    double duration = reference.length() / reference.rate();
    if (duration <= start) {
      throw new BeatJException(
          "The recording lasts "
              + plain(duration)
              + " s, and scoring starts at "
              + plain(start)
              + " s. Set the option 'from' to 0 to score all of it.");
    }
    if (reference.indexFrom(Math.round(start * reference.rate())) == reference.size()) {
      throw new BeatJException("The reference has no beats from " + plain(start) + " s on.");
    }
  }

  private static String plain(double value) {
    return new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
  }
}
