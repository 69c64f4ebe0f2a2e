package org.beatj.classify.learned;

import static org.beatj.beat.BeatClass.F;
import static org.beatj.beat.BeatClass.N;
import static org.beatj.beat.BeatClass.Q;
import static org.beatj.beat.BeatClass.S;
import static org.beatj.beat.BeatClass.V;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;

/**
 * What a strip without beat labels is known to hold, and so which classes each of its beats may be
 * of. The network chooses among them.
 */
enum StripDiagnosis {
  SINUS(EnumSet.of(N), EnumSet.of(N, S), EnumSet.of(N, Q), EnumSet.of(N, Q)),
  FIBRILLATION(EnumSet.of(N), EnumSet.of(N), EnumSet.of(N, V, F), EnumSet.of(N, V, F, Q)),
  ATRIAL_BEATS(EnumSet.of(N, S), EnumSet.of(S), EnumSet.of(S), EnumSet.of(N, S, Q)),
  VENTRICULAR_BEATS(EnumSet.of(N), EnumSet.of(N, S), EnumSet.of(V), EnumSet.of(V, F, Q)),
  PACED(EnumSet.of(Q), EnumSet.of(Q), EnumSet.of(V), EnumSet.allOf(BeatClass.class)),
  NOISE(EnumSet.of(N, Q), EnumSet.of(N, Q), EnumSet.of(N, V, Q), EnumSet.of(N, Q)),
  OTHER(EnumSet.of(N, S), EnumSet.of(N, S), EnumSet.of(S, V), EnumSet.allOf(BeatClass.class));

  /** The log intervals by which an early beat's is shorter than both of its neighbours. */
  private static final float EARLY = 0.18f;

  /** Beats of the normal shape, on time and early. */
  private final Set<BeatClass> usual;

  private final Set<BeatClass> early;

  /** Beats of another shape that recurs and comes early, and all others. */
  private final Set<BeatClass> ectopic;

  private final Set<BeatClass> odd;

  StripDiagnosis(
      Set<BeatClass> usual, Set<BeatClass> early, Set<BeatClass> ectopic, Set<BeatClass> odd) {
    this.usual = usual;
    this.early = early;
    this.ectopic = ectopic;
    this.odd = odd;
  }

  /** Returns that of a label of the 2017 Computing in Cardiology Challenge. */
  static StripDiagnosis ofChallenge(String label) {
    return switch (label) {
      case "N" -> SINUS;
      case "A" -> FIBRILLATION;
      case "~" -> NOISE;
      default -> OTHER;
    };
  }

  /** Returns that of a header with LUDB's words or Chapman's SNOMED codes. */
  static StripDiagnosis ofHeader(String header) {
    boolean atrial = has(header, "Atrial extrasystole", "284470004");
    boolean ventricular = has(header, "Ventricular extrasystole", "17338001", "251180001");
    if (has(header, "ventricular pacing")) {
      return PACED;
    } else if (has(header, "Atrial fibrillation", "Atrial flutter", "164889003", "164890007")) {
      return FIBRILLATION;
    } else if (atrial != ventricular) {
      return atrial ? ATRIAL_BEATS : VENTRICULAR_BEATS;
    }
    boolean sinus = has(header, "Rhythm: Sinus", "426177001", "426783006", "427084000");
    return sinus && !atrial && !has(header, "Wandering") ? SINUS : OTHER;
  }

  private static boolean has(String header, String... words) {
    return Arrays.stream(words).anyMatch(header::contains);
  }

  /** Labels detected beats. Those of the normal shape get the symbol N. */
  List<TrueBeat> label(Beats beats, BeatFeatures features) {
    Column rr = features.intervals();
    float[] lead = rr.shifted(-1).min(rr.shifted(1)).minus(rr).values;
    float[] normal = features.timing.asMap().get("is_normal");
    int[] groups = features.groups;
    List<TrueBeat> labelled = new ArrayList<>();
    for (int b = 0; b < beats.size(); b++) {
      if (normal[b] > 0) {
        labelled.add(new TrueBeat(beats.time(b), 'N', lead[b] > EARLY ? early : usual));
        continue;
      }
      int earlyAlike = 0;
      for (int other = 0; other < groups.length; other++) {
        earlyAlike += groups[b] >= 0 && groups[other] == groups[b] && lead[other] > EARLY ? 1 : 0;
      }
      boolean recurs = lead[b] > EARLY && earlyAlike >= (this == OTHER ? 3 : 2);
      labelled.add(new TrueBeat(beats.time(b), TrueBeat.UNKNOWN, recurs ? ectopic : odd));
    }
    return labelled;
  }
}
