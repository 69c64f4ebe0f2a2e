package org.beatj.delineate;

import static org.beatj.beat.WaveMark.P_OFF;
import static org.beatj.beat.WaveMark.P_ON;
import static org.beatj.beat.WaveMark.QRS_OFF;
import static org.beatj.beat.WaveMark.QRS_ON;
import static org.beatj.beat.WaveMark.T_OFF;
import static org.beatj.beat.WaveMark.T_PEAK;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.beatj.analysis.evaluation.WaveAnnotations;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.beat.WaveMark;
import org.beatj.delineate.WaveExample.Presence;
import org.beatj.detect.published.PanTompkinsDetector;
import org.beatj.evaluate.WavePositions;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
import org.beatj.method.MethodContext;
import org.beatj.review.PeakSnap;
import org.beatj.signal.Recording;
import org.beatj.training.SeededRandom;
import org.beatj.training.Split;

/**
 * The beats to learn from, by patient. Beats come from a published detector and from the marks, so
 * that this model depends on no other.
 */
final class WaveCorpus {
  static final List<String> LUDB = List.of("ludb", "ludb-more");

  /** Chapman's codes of atrial fibrillation and flutter. */
  static final String FIBRILLATION = "164889003";

  private static final String FLUTTER = "164890007";

  /** Its codes of sinus rhythm, bradycardia and tachycardia. */
  private static final List<String> SINUS = List.of("426783006", "426177001", "427084000");

  /** Windows are longer than the network's, so that they can be squeezed. */
  private static final int BEFORE = 160;

  private static final int LENGTH = 460;

  /** By patient, beat and lead. */
  private final List<List<List<WaveExample>>> twelveLeads = new ArrayList<>();

  private final List<List<WaveExample>> holters = new ArrayList<>();

  /** Strips of which only the rhythm is known. */
  private final List<List<WaveExample>> fibrillation = new ArrayList<>();

  private final List<List<WaveExample>> sinus = new ArrayList<>();

  /** Normal beats among premature ones, whose rhythm is irregular but has P waves. */
  private final List<List<WaveExample>> ectopy = new ArrayList<>();

  WaveCorpus(Split split) {
    for (String database : LUDB) {
      split.training(database).forEach(name -> addTwelveLeads(split.folder(database), name));
    }
    for (String name : split.training("qtdb")) {
      Recording ecg = Recordings.open(split.folder("qtdb").resolve(name + ".hea"));
      WavePositions marks = marks(split.folder("qtdb"), name, "q1c");
      holters.add(new ArrayList<>(marked(ecg, beats(ecg, marks), marks).values()));
    }
    split.training("svdb").forEach(name -> addEctopy(split.folder("svdb"), name));
    for (String name : split.training("chapman")) {
      Path header = split.folder("chapman").resolve(name + ".hea");
      Set<String> codes = diagnoses(header);
      if (codes.contains(FIBRILLATION) || codes.contains(FLUTTER)) {
        addStrip(Recordings.open(header), fibrillation, Presence.ABSENT);
      } else if (!Collections.disjoint(codes, SINUS)) {
        addStrip(Recordings.open(header), sinus, Presence.PRESENT);
      }
    }
  }

  /** Draws a beat. */
  WaveExample draw(SeededRandom random) {
    double kind = random.between(0, 1);
    if (kind < 0.58) {
      List<WaveExample> leads = random.oneOf(random.oneOf(twelveLeads));
      // Most beats are like their neighbours, so the others get a second chance.
      List<WaveExample> second = random.oneOf(random.oneOf(twelveLeads));
      leads = second.get(0).leads().get(0).averaged <= 2 ? second : leads;
      WaveExample one = random.chance(0.2) ? leads.get(1) : random.oneOf(leads);
      return random.chance(0.2) ? one.joinedWith(random.oneOf(leads)) : one;
    }
    if (kind < 0.76) {
      WaveExample both = random.oneOf(random.oneOf(holters));
      return random.chance(0.7) ? both : both.withLeads(List.of(random.oneOf(both.leads())));
    }
    WaveExample all =
        random.oneOf(random.oneOf(kind < 0.88 ? fibrillation : kind < 0.96 ? sinus : ectopy));
    return new WaveExample(
        List.of(random.oneOf(all.leads())), all.times(), all.presence(), random.chance(0.4));
  }

  static WavePositions marks(Path folder, String name, String extension) {
    return WaveAnnotations.read(Annotations.read(folder.resolve(name + "." + extension)));
  }

  static Set<String> diagnoses(Path header) {
    try {
      return new HashSet<>(
          Arrays.asList(Files.readString(header).split("Dx: *")[1].split("\\s")[0].split(",")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void addTwelveLeads(Path folder, String name) {
    Recording ecg = Recordings.open(folder.resolve(name + ".hea"));
    Beats beats = beats(ecg.select(1, 7, 10), marks(folder, name, "ii"));
    Map<Integer, List<WaveExample>> byBeat = new TreeMap<>();
    for (int lead = 0; lead < ecg.leads().size(); lead++) {
      marked(ecg.select(lead), beats, marks(folder, name, ecg.leads().get(lead).name()))
          .forEach((beat, one) -> byBeat.computeIfAbsent(beat, key -> new ArrayList<>()).add(one));
    }
    twelveLeads.add(byBeat.values().stream().filter(leads -> leads.size() > 1).toList());
  }

  private static void addStrip(Recording ecg, List<List<WaveExample>> strips, Presence atrial) {
    Beats beats = beats(ecg.select(1, 7, 10), new WavePositions(Collections.emptyMap()));
    if (beats.size() < 5) {
      return;
    }
    DelineationPiece piece = new DelineationPiece(ecg, beats, 0, beats.size(), 1);
    List<WaveExample> examples = new ArrayList<>();
    for (int beat = 1; beat < beats.size() - 1; beat += 1 + beats.size() / 6) {
      // An early beat of a sinus strip may have no P wave.
      boolean early = beats.rrMs(beat) < 0.85 * beats.rrMs(beat + 1);
      Presence p = atrial == Presence.PRESENT && early ? Presence.UNKNOWN : atrial;
      examples.add(unmarked(windows(piece, ecg, beat), p));
    }
    strips.add(examples);
  }

  private void addEctopy(Path folder, String name) {
    Recording ecg = Recordings.open(folder.resolve(name + ".hea"));
    Beats beats = Annotations.read(folder.resolve(name + ".atr")).beats(ecg);
    List<WaveExample> examples = new ArrayList<>();
    for (int beat = 1; beat < beats.size(); beat += beats.size() / 40) {
      if (beats.get(beat).label() == BeatClass.N) {
        DelineationPiece piece = new DelineationPiece(ecg, beats, beat, beat + 1, 1);
        examples.add(unmarked(windows(piece, ecg, beat), Presence.PRESENT));
      }
    }
    ectopy.add(examples);
  }

  private static WaveExample unmarked(List<BeatWindow> leads, Presence p) {
    Presence[] presence = {p, Presence.PRESENT, Presence.UNKNOWN};
    return new WaveExample(leads, MarkDecoder.none(), presence, true);
  }

  /** Returns the marked beats, and the detected ones between them. */
  private static Beats beats(Recording ecg, WavePositions marks) {
    PeakSnap snap = new PeakSnap(ecg, Species.HUMAN);
    List<Long> ends = marks.samples(QRS_OFF);
    TreeSet<Long> peaks = new TreeSet<>();
    for (long end : ends) {
      long onset = marks.near(QRS_ON, end, 0.3 * ecg.rate()).orElse(end);
      peaks.add(Math.max(onset + 2, Math.min(end - 2, snap.snap((onset + end) / 2))));
    }
    for (Beat beat : new PanTompkinsDetector().detect(ecg, MethodContext.DEFAULT)) {
      long gap = (long) (0.25 * ecg.rate());
      if (peaks.subSet(beat.sample() - gap, beat.sample() + gap).isEmpty()
          && (ends.isEmpty() || marks.near(QRS_OFF, beat.sample(), 8 * ecg.rate()).isPresent())) {
        peaks.add(snap.snap(beat.sample()));
      }
    }
    List<Beat> beats = peaks.stream().map(peak -> new Beat(peak, BeatClass.N)).toList();
    return new Beats(ecg.rate(), ecg.length(), beats, List.of());
  }

  /** Returns the beats that have marks, by their index. */
  private static Map<Integer, WaveExample> marked(Recording ecg, Beats beats, WavePositions marks) {
    DelineationPiece piece = new DelineationPiece(ecg, beats, 0, beats.size(), 1);
    boolean lacksT = marks.samples(T_OFF).isEmpty();
    Map<Integer, WaveExample> examples = new TreeMap<>();
    for (int beat = 0; beat < beats.size(); beat++) {
      OptionalLong end = marks.near(QRS_OFF, beats.get(beat).sample(), 0.22 * ecg.rate());
      if (end.isPresent()) {
        double[] times = times(piece, beats, beat, marks, end.getAsLong());
        Presence p = Presence.PRESENT;
        if (!(times[P_ON.ordinal()] < times[P_OFF.ordinal()])) {
          Arrays.fill(times, P_ON.ordinal(), P_OFF.ordinal() + 1, Double.NaN);
          // The marks may begin with a QRS complex, or be of QRS complexes alone.
          p = examples.isEmpty() || lacksT ? Presence.UNKNOWN : Presence.ABSENT;
        }
        boolean hasT = times[T_PEAK.ordinal()] < times[T_OFF.ordinal()];
        Presence[] presence = {p, Presence.PRESENT, hasT ? Presence.PRESENT : Presence.UNKNOWN};
        examples.put(
            beat,
            new WaveExample(windows(piece, ecg, beat), times, presence, ecg.leads().size() > 1));
      }
    }
    return examples;
  }

  private static double[] times(
      DelineationPiece piece, Beats beats, int beat, WavePositions marks, long qrsEnd) {
    long previous = beat == 0 ? 0 : beats.get(beat - 1).sample();
    long next = beat + 1 == beats.size() ? beats.length() : beats.get(beat + 1).sample();
    double[] times = new double[WaveMark.values().length];
    for (WaveMark mark : WaveMark.values()) {
      OptionalLong sample =
          mark.compareTo(QRS_ON) <= 0 ? marks.until(mark, qrsEnd - 1) : marks.from(mark, qrsEnd);
      double at = sample.isPresent() ? sample.getAsLong() : Double.NaN;
      double time = piece.time(beat, at);
      boolean own = at > previous && at < next && time > -DelineationInput.BEFORE && time < 250;
      times[mark.ordinal()] = own ? time : Double.NaN;
    }
    return times;
  }

  private static List<BeatWindow> windows(DelineationPiece piece, Recording ecg, int beat) {
    return IntStream.range(0, ecg.leads().size())
        .mapToObj(lead -> piece.window(lead, beat, BEFORE, LENGTH))
        .toList();
  }
}
