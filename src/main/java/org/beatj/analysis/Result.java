package org.beatj.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beats;
import org.beatj.measure.Measures;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/** What an {@link Analysis} found. */
public final class Result {
  private final Beats beats;
  private final List<Lead> leads;
  private final Settings settings;
  private final List<String> warnings;

  Result(Beats beats, Recording input, Collection<String> warnings, Settings settings) {
    leads = input.leads();
    this.settings = settings;
    this.beats = beats;
    this.warnings = Collections.unmodifiableList(new ArrayList<>(warnings));
  }

  /** Returns the beats. */
  public Beats beats() {
    return beats;
  }

  /** Returns the leads that were analysed. */
  public List<Lead> leads() {
    return leads;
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
