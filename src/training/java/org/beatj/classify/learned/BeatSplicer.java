package org.beatj.classify.learned;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beatj.classify.learned.ConductionModel.Path;
import org.beatj.training.SeededRandom;
import org.beatj.training.augment.NoiseBank;
import org.beatj.training.augment.NoiseBank.Kind;

/**
 * Plays a {@link ConductionModel} with recorded QRS complexes and T waves, and drawn atrial waves.
 */
final class BeatSplicer {
  private static final int FEWEST_BEATS = 4;

  private final NoiseBank noises;
  private final RecordedRhythms rhythms;
  private final List<BeatLibrary> ventricular;
  private final List<BeatLibrary> blocked;

  /** Creates a splicer that borrows, from some donors, the kinds of beat that a patient lacks. */
  BeatSplicer(NoiseBank noises, RecordedRhythms rhythms, List<LabelledEcg> donors) {
    this.noises = noises;
    this.rhythms = rhythms;
    ventricular = libraries(donors, "V");
    blocked = libraries(donors, "LR");
  }

  private static List<BeatLibrary> libraries(List<LabelledEcg> donors, String symbols) {
    return donors.stream()
        .map(donor -> BeatLibrary.of(donor, symbols))
        .filter(library -> library.beats().size() >= 3 * FEWEST_BEATS)
        .toList();
  }

  /** Returns two leads' beats in a new rhythm of about some seconds, if there are normal ones. */
  Optional<LabelledEcg> play(LabelledEcg patient, double seconds, SeededRandom random) {
    BeatLibrary normal = BeatLibrary.of(patient, "NLR");
    if (normal.beats().size() < FEWEST_BEATS) {
      return Optional.empty();
    }
    BeatLibrary own = BeatLibrary.of(patient, "V");
    Map<Path, BeatLibrary> libraries = new EnumMap<>(Path.class);
    libraries.put(Path.CONDUCTED, normal.some(600, random));
    boolean lacking = own.beats().size() < FEWEST_BEATS || random.chance(0.4);
    libraries.put(Path.ECTOPIC, (lacking ? random.oneOf(ventricular) : own).some(60, random));
    // Only its P waves tell a blocked bundle branch of a ventricular beat's shape from that beat.
    boolean alike = blocked.isEmpty() || random.chance(0.25);
    libraries.put(
        Path.BLOCKED_BUNDLE,
        alike
            ? random.oneOf(ventricular).some(2, random)
            : random.oneOf(blocked).some(600, random));
    libraries.put(Path.PACED, random.oneOf(ventricular).some(1, random));
    ConductionModel heart =
        random.chance(0.4) ? rhythms.play(seconds, random) : RhythmScenarios.play(seconds, random);
    float[][] leads = new float[2][(int) (heart.seconds() * LabelledEcg.RATE)];
    PWaveModel atria = new PWaveModel(patient, random);
    for (int lead = 0; lead < leads.length; lead++) {
      drawComplexes(heart, libraries, lead, leads[lead], random);
      for (ConductionModel.PWave wave : heart.pWaves) {
        atria.draw(wave, lead, leads[lead]);
      }
      double height = random.scale(0.006, 0.06);
      for (ConductionModel.AtrialEpisode episode : heart.episodes) {
        drawAtrialRhythm(episode, height, leads[lead], random);
      }
      int length = leads[lead].length;
      noises.add(
          Kind.MUSCLE, random.scale(0.003, 0.04), leads[lead], 0, length, LabelledEcg.RATE, random);
      noises.add(
          Kind.WANDER, random.scale(0.01, 0.12), leads[lead], 0, length, LabelledEcg.RATE, random);
    }
    return Optional.of(
        new LabelledEcg(
            leads,
            heart.complexes.stream().map(each -> TrueBeat.of(each.time(), each.label())).toList()));
  }

  private static void drawComplexes(
      ConductionModel heart,
      Map<Path, BeatLibrary> libraries,
      int lead,
      float[] samples,
      SeededRandom random) {
    double spike = random.scale(0.15, 1.5) * (random.chance(0.5) ? 1 : -1);
    double delay = random.between(0.05, 0.1);
    // What a ventricular beat brings along of its slow start must not pass for a P wave.
    double slur = random.between(0.12, 0.17);
    double cycle = 0.8;
    double last = 0;
    int turn = 0;
    for (ConductionModel.Complex complex : heart.complexes) {
      cycle += 0.2 * (Math.min(complex.time() - last, 1.3) - cycle);
      last = complex.time();
      double before =
          complex.path() == Path.CONDUCTED ? 0.085 : complex.path() == Path.ECTOPIC ? slur : 0.12;
      libraries.get(complex.path()).paste(turn++, lead, cycle, before, last, samples);
      if (complex.path() == Path.PACED) {
        samples[(int) ((last - delay) * LabelledEcg.RATE)] +=
            (float) (spike * random.between(0.5, 1));
      }
    }
  }

  /** Draws a saw-tooth wave: steady in flutter, and of changing pace and size in fibrillation. */
  private static void drawAtrialRhythm(
      ConductionModel.AtrialEpisode episode, double height, float[] samples, SeededRandom random) {
    boolean flutter = episode.rhythm() == ConductionModel.AtrialRhythm.FLUTTER;
    double end = Math.min(samples.length, episode.to() * LabelledEcg.RATE);
    for (double start = episode.from() * LabelledEcg.RATE; start < end; ) {
      double length = episode.cycle() * LabelledEcg.RATE * (flutter ? 1 : random.factor(0.2));
      double size = height * (flutter ? 3 : random.factor(0.4));
      for (int i = (int) Math.ceil(start); i < Math.min(end, start + length); i++) {
        double x = (i - start) / length;
        samples[i] += (float) (size * 6 * x * (1 - x) * (x - 0.35));
      }
      start += length;
    }
  }
}
