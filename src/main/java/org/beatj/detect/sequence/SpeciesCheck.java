package org.beatj.detect.sequence;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beatj.beat.Species;
import org.beatj.signal.Recording;

/** Notices an ECG that plainly isn't of the chosen species, by trying it as every species. */
final class SpeciesCheck {
  /** A heart rate within this factor of a species' typical one is ordinary for it. */
  private static final double ORDINARY = 1.9;

  /** Complexes sharper than this may be those of a smaller heart, of which few were seen. */
  private static final double NARROW = 0.85;

  /** Complexes must be this sharp for a smaller species to be named. */
  private static final double NOT_WIDE = 0.6;

  private SpeciesCheck() {}

  /** Returns a warning if the ECG is odd for the chosen species, and ordinary for another. */
  static Optional<String> warning(Recording recording, Species chosen, DetectorNetwork network) {
    SpeciesProbe own = SpeciesProbe.of(recording, chosen, network).orElse(null);
    if (own != null && own.oddness(chosen) < ORDINARY && own.sharpness < NARROW) {
      return Optional.empty();
    }
    List<SpeciesProbe> likely = new ArrayList<>();
    for (Species species : Species.values()) {
      SpeciesProbe other =
          species == chosen ? null : SpeciesProbe.of(recording, species, network).orElse(null);
      if (other != null
          && isPlain(other, chosen)
          && (own == null || other.bpm > ORDINARY * own.bpm)) {
        likely.add(other);
      }
    }
    likely.sort(Comparator.comparingDouble(trial -> trial.oddness(trial.species)));
    return likely.isEmpty() ? Optional.empty() : Optional.of(message(likely, chosen));
  }

  private static boolean isPlain(SpeciesProbe other, Species chosen) {
    return other.oddness(other.species) < ORDINARY
        && other.oddness(chosen) > ORDINARY
        && (other.species.waveScale() > chosen.waveScale() || other.sharpness > NOT_WIDE);
  }

  private static String message(List<SpeciesProbe> likely, Species chosen) {
    return "This looks like the ECG of a "
        + likely.stream().limit(2).map(trial -> trial.species.key()).collect(joining(" or a "))
        + " at about "
        + 10 * Math.round(likely.get(0).bpm / 10)
        + " beats a minute, not of a "
        + chosen.key()
        + ". Check the options species and rate.";
  }
}
