package org.beatj.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.beat.Species;
import org.beatj.io.wfdb.Annotations;
import org.beatj.measure.MeasureSettings.Estimator;

/**
 * Marks random beats of clean stretches as V, and counts how often LF and HF both stay within 20%.
 * Its argument is the folder of the public recordings.
 */
public final class BridgingScores {
  private static final int STRETCHES_PER_RECORD = 3;
  private static final int DRAWS = 5;

  private BridgingScores() {}

  /** Prints a row for each length of stretch, estimator and share. */
  public static void main(String[] args) throws IOException {
    for (int seconds : new int[] {300, 1800}) {
      List<Beats> clean = new ArrayList<>();
      addClean(Path.of(args[0], "svdb"), 128, seconds, clean);
      addClean(Path.of(args[0], "rhythms", "ltstdb"), 250, seconds, clean);
      for (Estimator estimator : Estimator.values()) {
        MeasureSettings settings =
            MeasureSettings.of(Species.HUMAN).with(MeasureSettings.SPECTRUM, estimator);
        System.out.printf(
            Locale.ROOT,
            "%d stretches of %d s, %s: %.1f%% with 2%% V, %.1f%% with 5%% V%n",
            clean.size(),
            seconds,
            estimator,
            percentClose(clean, settings, 0.02),
            percentClose(clean, settings, 0.05));
      }
    }
  }

  /** Adds each record's first stretches that have N beats only. */
  private static void addClean(Path folder, double rate, int seconds, List<Beats> clean)
      throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".atr")).sorted().toList()) {
        Beats all = Annotations.read(file).beats(rate, Integer.MAX_VALUE);
        long length = Math.round(seconds * rate);
        long last = all.get(all.size() - 1).sample();
        int wanted = clean.size() + STRETCHES_PER_RECORD;
        for (long start = 0; start + length < last && clean.size() < wanted; start += length) {
          Beats part = cut(all, start, length);
          if (part.size() > seconds / 2 && part.count(BeatClass.N) == part.size()) {
            clean.add(part);
          }
        }
      }
    }
  }

  private static Beats cut(Beats all, long start, long length) {
    return new Beats(
        all.rate(),
        length,
        all.asList().subList(all.indexFrom(start), all.indexFrom(start + length)).stream()
            .map(beat -> beat.withSample(beat.sample() - start))
            .toList(),
        List.of());
  }

  private static double percentClose(List<Beats> clean, MeasureSettings settings, double share) {
    Random random = new Random(1);
    int close = 0;
    for (Beats beats : clean) {
      Measures truth = Measures.of(beats, settings);
      for (int draw = 0; draw < DRAWS; draw++) {
        Beats marked =
            beats.withBeats(
                beats.asList().stream()
                    .map(beat -> random.nextDouble() < share ? beat.withLabel(BeatClass.V) : beat)
                    .toList());
        Measures found = Measures.of(marked, settings);
        close +=
            Stream.of(Measure.LF, Measure.HF)
                    .allMatch(band -> Math.abs(found.get(band) / truth.get(band) - 1) <= 0.2)
                ? 1
                : 0;
      }
    }
    return 100.0 * close / (DRAWS * clean.size());
  }
}
