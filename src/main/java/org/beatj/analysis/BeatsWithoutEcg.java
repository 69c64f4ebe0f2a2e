package org.beatj.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Unreadable;
import org.beatj.detect.pulse.PulseShapes;
import org.beatj.signal.Lead;
import org.beatj.signal.Recording;

/** What an analysis does in place of an ECG's steps, for a pulse signal or a file of intervals. */
final class BeatsWithoutEcg {
  private static final Pattern PULSE_NAME =
      Pattern.compile(".*(pulse|pleth|ppg|bvp|abp|arterial|mean|intensity|motion|calcium).*");

  private BeatsWithoutEcg() {}

  /** Returns the first lead that is named as a pulse, or else the first not named as an ECG. */
  static int lead(List<Lead> leads) {
    IntStream named =
        IntStream.range(0, leads.size())
            .filter(
                i -> PULSE_NAME.matcher(leads.get(i).name().toLowerCase(Locale.ROOT)).matches());
    IntStream others = IntStream.range(0, leads.size()).filter(i -> !leads.get(i).isNamedEcg());
    return IntStream.concat(named, others).findFirst().orElse(0);
  }

  /** Returns the beats that a file of intervals holds. Where it has none, the time is a gap. */
  static Beats ofIntervals(Recording recording) {
    List<Beat> beats = new ArrayList<>();
    List<Unreadable> gaps = new ArrayList<>();
    long gapStart = -1;
    for (double position : recording.beatPositions()) {
      if (Double.isNaN(position)) {
        gapStart = beats.isEmpty() ? 0 : beats.get(beats.size() - 1).sample() + 1;
      } else {
        long sample = Math.round(position);
        if (gapStart >= 0 && gapStart < sample) {
          gaps.add(new Unreadable(gapStart, sample, Unreadable.Cause.GAP));
        }
        gapStart = -1;
        beats.add(new Beat(sample, BeatClass.Q).withOffset(position - sample));
      }
    }
    return new Beats(recording.rate(), recording.length(), beats, gaps)
        .withSource(BeatSource.INTERVALS);
  }

  /** Labels beats N unless they have a label, and gives them what the recording says of them. */
  static Beats label(Recording input, Beats beats) {
    Map<Long, Float> offsets = new HashMap<>();
    for (Beat beat : input.holdsIntervals() ? ofIntervals(input) : Collections.<Beat>emptyList()) {
      offsets.put(beat.sample(), beat.offset());
    }
    List<Beat> labelled = new ArrayList<>(beats.size());
    for (Beat beat : beats) {
      boolean unlabelled = beat.label() == BeatClass.Q && Float.isNaN(beat.confidence());
      labelled.add(
          beat.withLabel(unlabelled ? BeatClass.N : beat.label())
              .withOffset(offsets.getOrDefault(beat.sample(), beat.offset())));
    }
    Beats result = beats.withBeats(labelled);
    return input.holdsIntervals()
        ? result.withSource(BeatSource.INTERVALS)
        : PulseShapes.measure(input, result).withSource(BeatSource.PULSE);
  }
}
