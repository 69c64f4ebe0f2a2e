package org.beatj.measure;

import java.util.Locale;
import org.beatj.beat.RhythmEpisode;

/**
 * A stretch with a notable rhythm. It runs from its first beat to its last, or for fibrillation
 * from the episode's start to its end.
 */
public final class RhythmEvent {
  /** What an event is. Events of different kinds may overlap. */
  public enum Kind {
    /** Two ventricular beats in a row. */
    COUPLET("Ventricular couplet", Measure.COUPLETS),
    /** Three or more ventricular beats in a row. */
    VENTRICULAR_RUN("Ventricular run", Measure.VENTRICULAR_RUNS),
    /** Three or more supraventricular beats in a row. */
    SUPRAVENTRICULAR_RUN("Supraventricular run", Measure.SUPRAVENTRICULAR_RUNS),
    /** Every second beat is ventricular, three times or more. */
    BIGEMINY("Ventricular bigeminy", Measure.BIGEMINY),
    /** Every third beat is ventricular, three times or more. */
    TRIGEMINY("Ventricular trigeminy", Measure.TRIGEMINY),
    /** An RR interval of {@link Limits#pauseMs()} or more. */
    PAUSE("Pause", Measure.PAUSES),
    /** A heart rate that stays below {@link Limits#bradycardiaBpm()}. */
    BRADYCARDIA("Bradycardia", Measure.BRADYCARDIA),
    /** A heart rate that stays above {@link Limits#tachycardiaBpm()}. */
    TACHYCARDIA("Tachycardia", Measure.TACHYCARDIA),
    /** RR intervals without a pattern, which suggests atrial fibrillation. */
    IRREGULAR("Irregular rhythm", Measure.IRREGULAR),
    /** An interval of a steady rhythm from which a beat is missing, as in a heart block. */
    BLOCKED_BEAT("Blocked beat", Measure.BLOCKED_BEATS),
    /** An episode of atrial fibrillation or flutter. */
    ATRIAL_FIBRILLATION("Atrial fibrillation", Measure.AF_EPISODES),
    /** An episode of ventricular flutter or fibrillation. It has no beats. */
    VENTRICULAR_FIBRILLATION("Ventricular fibrillation", Measure.VF_EPISODES);

    private final String label;
    private final Measure count;

    Kind(String label, Measure count) {
      this.label = label;
      this.count = count;
    }

    /** Returns the name used in tables, such as {@code ventricular_run}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name for a reader, such as {@code Ventricular run}. */
    public String label() {
      return label;
    }

    /** Returns the measure that counts such events. */
    public Measure count() {
      return count;
    }
  }

  private final Kind kind;
  private final long startSample;
  private final long endSample;
  private final int firstBeat;
  private final int lastBeat;
  private final double start;
  private final double duration;
  private final double bpm;

  RhythmEvent(Kind kind, RrSeries rhythm, int firstBeat, int lastBeat) {
    this.kind = kind;
    this.firstBeat = firstBeat;
    this.lastBeat = lastBeat;
    start = rhythm.times[firstBeat];
    duration = rhythm.times[lastBeat] - start;
    bpm = 60 * (lastBeat - firstBeat) / duration;
    startSample = rhythm.beats.get(firstBeat).sample();
    endSample = rhythm.beats.get(lastBeat).sample();
  }

  RhythmEvent(RhythmEpisode episode, RrSeries rhythm) {
    kind = Kind.valueOf(episode.kind().name());
    startSample = episode.start();
    endSample = episode.end();
    firstBeat = rhythm.beats.indexFrom(startSample);
    lastBeat = rhythm.beats.indexFrom(endSample) - 1;
    start = startSample / rhythm.beats.rate();
    duration = (endSample - startSample) / rhythm.beats.rate();
    Moments intervals = new Moments();
    for (int i = firstBeat + 1; i <= lastBeat; i++) {
      if (rhythm.follows(i)) {
        intervals.add(rhythm.rrMs[i]);
      }
    }
    bpm = intervals.count() > 0 ? 60_000 / intervals.mean() : Double.NaN;
  }

  /** Returns what the event is. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the index, from 0, of the first beat. For a pause that is the beat before it. An
   * episode without beats has no such beat: see {@link #beatCount}.
   */
  public int firstBeat() {
    return firstBeat;
  }

  /** Returns the index, from 0, of the last beat. */
  public int lastBeat() {
    return lastBeat;
  }

  /** Returns the number of beats, the first and the last included. */
  public int beatCount() {
    return lastBeat - firstBeat + 1;
  }

  /** Returns the sample at which it starts. */
  public long startSample() {
    return startSample;
  }

  long endSample() {
    return endSample;
  }

  /** Returns the time of its start in seconds. */
  public double start() {
    return start;
  }

  /** Returns the seconds from its start to its end. */
  public double duration() {
    return duration;
  }

  /** Returns the mean heart rate in beats a minute, or NaN if it has no interval. */
  public double bpm() {
    return bpm;
  }

  @Override
  public String toString() {
    return kind.key() + " of beats " + firstBeat + " to " + lastBeat;
  }
}
