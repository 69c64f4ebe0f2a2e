package org.beatj.evaluate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.beatj.beat.Beats;
import org.beatj.beat.WaveMark;
import org.beatj.beat.WaveMarks;

/**
 * The samples of all marks of each kind, on one side of a comparison. They are tied to no beats, so
 * a reference can hold P waves that aren't conducted. It is immutable.
 */
public final class WavePositions {
  private final Map<WaveMark, List<Long>> samples = new EnumMap<>(WaveMark.class);

  /** Takes the samples of some kinds of mark, in any order. */
  public WavePositions(Map<WaveMark, ? extends Collection<Long>> samples) {
    for (WaveMark mark : WaveMark.values()) {
      List<Long> sorted = new ArrayList<>();
      if (samples.containsKey(mark)) {
        sorted.addAll(samples.get(mark));
      }
      Collections.sort(sorted);
      this.samples.put(mark, Collections.unmodifiableList(sorted));
    }
  }

  /** Returns the marks of beats. */
  public static WavePositions of(Beats beats) {
    Map<WaveMark, List<Long>> samples = new EnumMap<>(WaveMark.class);
    for (int i = 0; i < beats.size(); i++) {
      WaveMarks waves = WaveMarks.of(beats, i);
      for (WaveMark mark : WaveMark.values()) {
        if (waves.has(mark)) {
          long sample = beats.get(i).sample() + (long) waves.offset(mark);
          samples.computeIfAbsent(mark, unused -> new ArrayList<>()).add(sample);
        }
      }
    }
    return new WavePositions(samples);
  }

  /** Returns the samples of a kind of mark, in order. */
  public List<Long> samples(WaveMark mark) {
    return samples.get(mark);
  }

  /** Returns whether there is no mark at all. */
  public boolean isEmpty() {
    return samples.values().stream().allMatch(List::isEmpty);
  }

  /** Returns the first mark of a kind at or after a sample. */
  public OptionalLong from(WaveMark mark, long sample) {
    int found = Collections.binarySearch(samples(mark), sample);
    return at(mark, found >= 0 ? found : -found - 1);
  }

  /** Returns the last mark of a kind at or before a sample. */
  public OptionalLong until(WaveMark mark, long sample) {
    int found = Collections.binarySearch(samples(mark), sample);
    return at(mark, found >= 0 ? found : -found - 2);
  }

  /** Returns the mark of a kind that is nearest to a sample, if it is within so many samples. */
  public OptionalLong near(WaveMark mark, long sample, double reach) {
    double before = sample - (double) until(mark, sample).orElse(Long.MIN_VALUE);
    double after = (double) from(mark, sample).orElse(Long.MAX_VALUE) - sample;
    if (Math.min(before, after) > reach) {
      return OptionalLong.empty();
    }
    return before <= after ? until(mark, sample) : from(mark, sample);
  }

  private OptionalLong at(WaveMark mark, int index) {
    List<Long> all = samples(mark);
    return index < 0 || index >= all.size()
        ? OptionalLong.empty()
        : OptionalLong.of(all.get(index));
  }
}
