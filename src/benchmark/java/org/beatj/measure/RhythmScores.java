package org.beatj.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beatj.analysis.Analysis;
import org.beatj.analysis.Settings;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
import org.beatj.io.wfdb.Span;
import org.beatj.measure.RhythmEvent.Kind;
import org.beatj.signal.Recording;

/**
 * Scores the rhythm events against the MIT-BIH Arrhythmia Database, and prints the tables of
 * docs/accuracy.md. Arguments: the database's folder, and optionally {@code DS1} for that half
 * alone, which is the one to tune on.
 */
public final class RhythmScores {
  private static final String DS1 =
      "101 106 108 109 112 114 115 116 118 119 122 124 201 203 205 207 208 209 215 220 223 230";
  private static final String DS2 =
      "100 103 105 111 113 117 121 123 200 202 210 212 213 214 219 221 222 228 231 232 233 234";

  /** The rhythm labels of each kind. Other kinds are taken from the reference beats. */
  private static final Map<Kind, List<String>> LABELS =
      Map.of(
          Kind.VENTRICULAR_RUN, List.of("VT", "IVR"),
          Kind.SUPRAVENTRICULAR_RUN, List.of("SVTA"),
          Kind.BIGEMINY, List.of("B"),
          Kind.TRIGEMINY, List.of("T"),
          Kind.IRREGULAR, List.of("AFIB"));

  private RhythmScores() {}

  /** Prints the tables. */
  public static void main(String[] arguments) {
    score(Path.of(arguments[0]), "DS1", DS1);
    if (arguments.length == 1) {
      score(Path.of(arguments[0]), "DS2", DS2);
    }
  }

  private static void score(Path folder, String half, String records) {
    Map<Kind, Tally> endToEnd = new EnumMap<>(Kind.class);
    Map<Kind, Tally> rulesAlone = new EnumMap<>(Kind.class);
    for (String name : records.split(" ")) {
      Recording recording = Recordings.open(folder.resolve(name + ".hea"));
      Annotations annotations = Annotations.read(folder.resolve(name + ".atr"));
      Beats reference = annotations.beats(recording);
      Beats found = new Analysis(Settings.defaults()).analyze(recording).beats();
      // Fibrillation has its own cross-validation, and blocked beats have no reference.
      for (Kind kind : EnumSet.range(Kind.COUPLET, Kind.IRREGULAR)) {
        List<Stretch> truth =
            LABELS.containsKey(kind)
                ? labelled(annotations, LABELS.get(kind), reference)
                : events(reference, kind);
        // As in EC57, atrial flutter counts neither for nor against fibrillation.
        List<String> unscored = kind == Kind.IRREGULAR ? List.of("VFL", "AFL") : List.of("VFL");
        BitSet skipped = samples(labelled(annotations, unscored, reference));
        endToEnd.computeIfAbsent(kind, k -> new Tally()).add(truth, events(found, kind), skipped);
        rulesAlone
            .computeIfAbsent(kind, k -> new Tally())
            .add(truth, events(reference, kind), skipped);
      }
    }
    print(half, endToEnd, rulesAlone);
  }

  private static void print(String half, Map<Kind, Tally> endToEnd, Map<Kind, Tally> rulesAlone) {
    System.out.println(
        "| " + half + " | Reference | Episodes | By episode | By time | From reference beats |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    endToEnd.forEach(
        (kind, tally) -> {
          boolean labelled = LABELS.containsKey(kind);
          Tally rules = rulesAlone.get(kind);
          String cells =
              String.join(
                  " | ",
                  kind.label(),
                  labelled ? String.join(", ", LABELS.get(kind)) : "beats",
                  Long.toString(tally.sensitivity.episodes),
                  tally.byEpisode(),
                  tally.byTime(),
                  labelled ? rules.byEpisode() + ", " + rules.byTime() : "");
          System.out.println("| " + cells + " |");
        });
    System.out.println();
  }

  private static List<Stretch> events(Beats beats, Kind kind) {
    return RhythmEvents.find(beats, Species.HUMAN).stream()
        .filter(event -> event.kind() == kind)
        .map(event -> Stretch.of(beats, event.firstBeat(), event.lastBeat()))
        .toList();
  }

  /** Returns the labelled rhythms, each from its first beat to its last, as an event runs. */
  private static List<Stretch> labelled(Annotations annotations, List<String> labels, Beats beats) {
    List<Stretch> stretches = new ArrayList<>();
    for (Span span : annotations.rhythms()) {
      if (labels.contains(span.label())) {
        int first = beats.indexFrom(span.start());
        int last = beats.indexFrom(span.end()) - 1;
        stretches.add(
            first < last
                ? Stretch.of(beats, first, last)
                : new Stretch((int) span.start(), (int) Math.min(span.end(), beats.length())));
      }
    }
    return stretches;
  }

  private static BitSet samples(List<Stretch> stretches) {
    BitSet samples = new BitSet();
    stretches.forEach(stretch -> samples.set(stretch.start, stretch.end));
    return samples;
  }

  private record Stretch(int start, int end) {
    static Stretch of(Beats beats, int first, int last) {
      return new Stretch((int) beats.get(first).sample(), (int) beats.get(last).sample());
    }
  }

  /** How many episodes of one side, and how much of their time, the other side overlaps. */
  private static final class Overlap {
    private long episodes;
    private long episodesMet;
    private long time;
    private long timeMet;

    void add(List<Stretch> own, List<Stretch> other, BitSet skipped) {
      BitSet others = samples(other);
      for (Stretch stretch : own) {
        BitSet scored = samples(List.of(stretch));
        scored.andNot(skipped);
        episodes += scored.isEmpty() ? 0 : 1;
        time += scored.cardinality();
        scored.and(others);
        episodesMet += scored.isEmpty() ? 0 : 1;
        timeMet += scored.cardinality();
      }
    }
  }

  private static final class Tally {
    private final Overlap sensitivity = new Overlap();
    private final Overlap predictivity = new Overlap();

    void add(List<Stretch> truth, List<Stretch> found, BitSet skipped) {
      sensitivity.add(truth, found, skipped);
      predictivity.add(found, truth, skipped);
    }

    String byEpisode() {
      return percent(sensitivity.episodesMet, sensitivity.episodes)
          + "/"
          + percent(predictivity.episodesMet, predictivity.episodes);
    }

    String byTime() {
      return percent(sensitivity.timeMet, sensitivity.time)
          + "/"
          + percent(predictivity.timeMet, predictivity.time);
    }

    private static String percent(long part, long whole) {
      return whole == 0 ? "–" : String.format(Locale.ROOT, "%.0f", 100.0 * part / whole);
    }
  }
}
