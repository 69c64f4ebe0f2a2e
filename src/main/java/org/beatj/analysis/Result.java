package org.beatj.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.measure.Measures;

/** What an {@link Analysis} found. */
public final class Result {
  private final Beats beats;
  private final Settings settings;
  private final List<String> warnings;

  Result(Beats beats, Collection<String> warnings, Settings settings) {
    this.settings = settings;
    this.beats = beats;
    this.warnings = Collections.unmodifiableList(new ArrayList<>(warnings));
  }

  /** Returns the beats. */
  public Beats beats() {
    return beats;
  }

  /** Returns what the methods found doubtful, such as why there are no beats. */
  public List<String> warnings() {
    return warnings;
  }

  /** Measures the beats, and returns why they need a look. The warnings are among the reasons. */
  public Doubts doubts() {
    return new Doubts(beats, Measures.of(beats, settings.measures()), settings.species(), warnings);
  }
}
