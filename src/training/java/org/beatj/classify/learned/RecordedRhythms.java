package org.beatj.classify.learned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.io.wfdb.Annotations;
import org.beatj.io.wfdb.Span;
import org.beatj.training.SeededRandom;
import org.beatj.training.Split;
import org.beatj.training.rhythm.SurgicalBeat;

/** Passages of real patients' beat times and labels, from databases without signals. */
final class RecordedRhythms {
  private static final int PASSAGE = 400;
  private static final int PASSAGES = 6;

  /** The rhythms of vitaldb whose N beats are sinus beats. */
  private static final Set<String> SINUS =
      Set.of("N", "SR-mPVC-BT", "SR-mPAC-BT", "SVTA", "VT", "AVB");

  /** A beat, and the seconds since the one before. */
  private record Step(double interval, BeatClass label, boolean fibrillating) {}

  private final List<List<Step>> atrial = new ArrayList<>();
  private final List<List<Step>> ventricular = new ArrayList<>();
  private final List<List<Step>> fibrillation = new ArrayList<>();
  private final List<List<Step>> any = new ArrayList<>();

  /** Reads the held-out patients of a split. */
  RecordedRhythms(Split split) {
    SeededRandom random = new SeededRandom(split.fold());
    for (String name : split.heldOut("rhythms/ltstdb")) {
      Beats beats = Annotations.read(split.folder("rhythms/ltstdb").resolve(name + ".atr")).beats();
      collect(steps(beats, 1, beats.size(), false), 4 * PASSAGES, random);
    }
    for (String name : split.heldOut("rhythms/afdb")) {
      Path folder = split.folder("rhythms/afdb");
      Beats beats = Annotations.read(folder.resolve(name + ".qrs")).beats();
      List<Step> steps = new ArrayList<>();
      for (Span span : Annotations.read(folder.resolve(name + ".atr")).rhythms()) {
        if (span.label().equals("AFIB")) {
          steps.addAll(
              steps(beats, beats.indexFrom(span.start()) + 1, beats.indexFrom(span.end()), true));
        }
      }
      collect(steps, 2 * PASSAGES, random);
    }
    for (String name : split.heldOut("rhythms/vitaldb")) {
      collect(surgical(split.folder("rhythms/vitaldb").resolve(name + ".csv")), 2, random);
    }
  }

  private static List<Step> steps(Beats beats, int from, int to, boolean fibrillating) {
    return IntStream.range(from, to)
        .mapToObj(
            b -> new Step(beats.time(b) - beats.time(b - 1), beats.get(b).label(), fibrillating))
        .filter(step -> isPlausible(step.interval()) && step.label() != BeatClass.Q)
        .toList();
  }

  /** Reads a table of vitaldb, which labels the conducted beats of fibrillation S. */
  private static List<Step> surgical(Path file) {
    List<Step> steps = new ArrayList<>();
    double last = 0;
    for (SurgicalBeat beat : SurgicalBeat.read(file)) {
      boolean fibrillating = beat.rhythm().equals("AFIB/AFL");
      BeatClass label = fibrillating && beat.label() == BeatClass.S ? BeatClass.N : beat.label();
      if (isPlausible(beat.seconds() - last) && (fibrillating || SINUS.contains(beat.rhythm()))) {
        steps.add(new Step(beat.seconds() - last, label, fibrillating));
      }
      last = beat.seconds();
    }
    return steps;
  }

  private static boolean isPlausible(double interval) {
    return interval > 0.25 && interval < 3;
  }

  private void collect(List<Step> steps, int count, SeededRandom random) {
    pick(steps, step -> step.label() == BeatClass.S, count, atrial, random);
    pick(steps, step -> step.label() == BeatClass.V, count, ventricular, random);
    pick(steps, Step::fibrillating, count, fibrillation, random);
    pick(steps, step -> !step.fibrillating(), count, any, random);
  }

  /** Keeps passages that start shortly before a wanted beat: fewer if such beats are rare. */
  private static void pick(
      List<Step> steps,
      Predicate<Step> wanted,
      int count,
      List<List<Step>> passages,
      SeededRandom random) {
    int[] found =
        IntStream.range(0, steps.size() - PASSAGE / 4)
            .filter(i -> wanted.test(steps.get(i)))
            .toArray();
    for (int i = Math.min(count, found.length / 10); i > 0; i--) {
      int from = Math.max(0, found[random.below(found.length)] - 8 - random.below(40));
      passages.add(List.copyOf(steps.subList(from, Math.min(steps.size(), from + PASSAGE))));
    }
  }

  /** Returns a heart that has gone through one of the passages, for at most some seconds. */
  ConductionModel play(double seconds, SeededRandom random) {
    ConductionModel heart = new ConductionModel(seconds, random);
    double atrialCycle = random.between(0.12, 0.2);
    double onset = Double.NaN;
    for (Step step :
        random.oneOf(
            random.oneOf(
                List.of(atrial, atrial, atrial, ventricular, fibrillation, fibrillation, any)))) {
      if (step.fibrillating() == Double.isNaN(onset)) {
        heart.fibrillated(onset, atrialCycle);
        onset = step.fibrillating() ? heart.time : Double.NaN;
      }
      fire(step, heart);
    }
    heart.fibrillated(onset, atrialCycle);
    heart.end = Math.min(heart.end, heart.time + 0.1);
    return heart;
  }

  private static void fire(Step step, ConductionModel heart) {
    if (step.label() == BeatClass.V || step.label() == BeatClass.F) {
      if (!step.fibrillating()) {
        heart.addP(heart.time + heart.cycle, 0);
      }
      heart.fire(step.interval(), ConductionModel.Path.ECTOPIC, BeatClass.V);
    } else if (step.fibrillating()) {
      heart.conduct(step.interval(), BeatClass.N);
    } else if (step.label() == BeatClass.S) {
      heart.conduct(step.interval(), BeatClass.S);
      heart.addP(heart.time, 1);
    } else {
      heart.cycle += heart.follows(BeatClass.N) ? 0.7 * (step.interval() - heart.cycle) : 0;
      heart.sinusBeat(step.interval());
    }
  }
}
