package org.beatj.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.BeatSource;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.measure.Measure;
import org.beatj.measure.Measures;
import org.beatj.text.Decimals;
import org.beatj.text.Words;

/** Why the results of a recording need a look before they are used, and how badly. */
public final class Doubts {
  /** A label is uncertain below this confidence. */
  private static final double SURE = 0.7;

  /** Fewer percent of the time or of the beats than this raise no doubt. */
  private static final double NOTABLE = 5;

  private static final double WARNING_WEIGHT = 30;
  private static final double SLOWEST = 0.4;
  private static final double FASTEST = 2.2;

  private final List<String> reasons = new ArrayList<>();
  private double weight;

  /** Weighs what the reader and the methods warned of, and what the measures show. */
  public Doubts(Beats beats, Measures measures, Species species, List<String> warnings) {
    for (String warning : warnings) {
      add(WARNING_WEIGHT, warning);
    }
    if (beats.size() == 0 && beats.episodes().isEmpty()) {
      add(100, "There are no beats.");
    }
    double bpm = measures.get(Measure.MEAN_HR);
    boolean pulses = beats.source() == BeatSource.PULSE;
    if (!pulses && (bpm < SLOWEST * species.typicalBpm() || bpm > FASTEST * species.typicalBpm())) {
      String rate = Decimals.format(bpm, 0);
      add(50, rate + " bpm is unusual for a " + species.key() + ": check the species and rate.");
    }
    share(measures.get(Measure.UNREADABLE), 1, "of the time is unreadable.");
    share(uncertainPercent(beats), 1, "of the labels are uncertain.");
    // Beats that were only detected are all Q, and that is no news.
    boolean labelled =
        beats.count(BeatClass.Q) < beats.size()
            || beats.size() > 0 && !Float.isNaN(beats.get(0).confidence());
    share(labelled ? measures.get(Measure.Q_SHARE) : 0, 0.5, "of the beats are of unknown class.");
    if (!pulses) {
      rhythm(measures);
    }
    double leftOut = 100 - 100 * measures.get(Measure.NN_INTERVALS) / (beats.size() - 1);
    if (labelled && beats.size() > 1 && leftOut >= 20) {
      share(leftOut, 0.1, "of the intervals are left out of HRV.");
    }
    measures.warnings().forEach(warning -> add(NOTABLE, warning));
    long pauses = (long) measures.get(Measure.PAUSES);
    if (pauses > 0) {
      add(Math.min(pauses, 20), Words.count(pauses, "pause") + " may hide missed beats.");
    }
  }

  private void rhythm(Measures measures) {
    long ventricular = (long) measures.get(Measure.VF_EPISODES);
    if (ventricular > 0) {
      String episodes = Words.count(ventricular, "episode");
      add(WARNING_WEIGHT, "No beats are counted in " + episodes + " of ventricular fibrillation.");
    }
    double atrial = measures.get(Measure.AF_SHARE);
    double irregular = measures.get(Measure.IRREGULAR_SHARE);
    share(atrial, 0.1, "of the time is atrial fibrillation, which HRV leaves out.");
    if (!(irregular < atrial + NOTABLE)) {
      share(irregular, 0.1, "of the time is irregular, where HRV isn't that of sinus rhythm.");
    }
  }

  private static double uncertainPercent(Beats beats) {
    int count = 0;
    for (Beat beat : beats) {
      count += beat.confidence() < SURE && !beat.edited() && !beat.inferred() ? 1 : 0;
    }
    return 100.0 * count / beats.size();
  }

  private void share(double percent, double weightEach, String what) {
    if (percent >= NOTABLE) {
      add(percent * weightEach, Decimals.format(percent, 0) + "% " + what);
    }
  }

  private void add(double more, String reason) {
    weight += more;
    reasons.add(reason);
  }

  /** Returns the reasons, each a sentence. */
  public List<String> reasons() {
    return Collections.unmodifiableList(reasons);
  }

  /** Returns 0 without a doubt, and more the more doubtful. It only serves to rank recordings. */
  public double weight() {
    return weight;
  }
}
