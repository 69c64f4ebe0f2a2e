package org.beatj.classify.atrial;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.beatj.beat.Beat;
import org.beatj.beat.BeatClass;
import org.beatj.beat.Beats;
import org.beatj.io.wfdb.Annotations;
import org.beatj.training.PatientFolds;
import org.beatj.training.SeededRandom;
import org.beatj.training.rhythm.ReferenceRhythm;
import org.beatj.training.rhythm.RhythmRecord;
import org.beatj.training.rhythm.SurgicalBeat;

/** Examples from the databases that have beats and rhythms, but no signals. */
final class IntervalCorpus {
  private static final int EXCERPTS = 40;
  private static final int EXCERPT_BEATS = 200;

  private IntervalCorpus() {}

  /** Returns random excerpts of long records whose beats are in files of an extension. */
  static List<AtrialExample> holters(PatientFolds folds, String database, String extension) {
    SeededRandom random = new SeededRandom(1);
    List<AtrialExample> examples = new ArrayList<>();
    for (RhythmRecord record : RhythmRecord.all(folds, database)) {
      Path file = record.header().resolveSibling(record.name() + "." + extension);
      Beats beats = Annotations.read(file).beats();
      for (int i = 0; i < EXCERPTS; i++) {
        // Most of a day is plain sinus rhythm, so excerpts are drawn towards premature beats.
        int middle = random.below(beats.size());
        while (i % 4 > 0 && middle < beats.size() && beats.get(middle).label() == BeatClass.N) {
          middle++;
        }
        middle = middle < beats.size() ? middle : random.below(beats.size());
        int from = Math.max(0, middle - EXCERPT_BEATS / 2);
        int to = Math.min(beats.size(), from + EXCERPT_BEATS);
        examples.add(example(beats, from, to, record::at, record.fold(folds)));
      }
    }
    return examples;
  }

  /** Returns the records of vitaldb. */
  static List<AtrialExample> operations(PatientFolds folds) {
    String database = "rhythms/vitaldb";
    List<AtrialExample> examples = new ArrayList<>();
    for (String name : folds.records(database)) {
      List<Beat> beats = new ArrayList<>();
      Map<Long, ReferenceRhythm> rhythms = new HashMap<>();
      long last = -1;
      for (SurgicalBeat beat : SurgicalBeat.read(folds.folder(database).resolve(name + ".csv"))) {
        long sample = Math.round(1000 * beat.seconds());
        if (sample > last) {
          beats.add(new Beat(sample, beat.label()));
          rhythms.put(sample, ReferenceRhythm.named(beat.rhythm()));
          last = sample;
        }
      }
      if (beats.size() > EXCERPT_BEATS) {
        Beats all = new Beats(1000, last + 1, beats, List.of());
        examples.add(example(all, 0, all.size(), rhythms::get, folds.fold(database, name)));
      }
    }
    return examples;
  }

  private static AtrialExample example(
      Beats beats, int from, int to, LongFunction<ReferenceRhythm> rhythms, int fold) {
    float[] seconds = new float[to - from];
    float[] normal = new float[to - from];
    int[] labels = new int[to - from];
    for (int b = from; b < to; b++) {
      double ms = beats.rrMs(b);
      seconds[b - from] = ms < 5000 ? (float) ms / 1000 : 0;
      normal[b - from] = beats.get(b).label() == BeatClass.V ? 0 : 1;
      labels[b - from] = rhythms.apply(beats.get(b).sample()).isAtrial() ? 1 : 0;
    }
    float[][] intervals = IrregularityFeatures.of(seconds, normal).channels();
    return new AtrialExample(
        new AtrialFeatures(intervals, new float[0][][], new float[0][]), labels, fold);
  }
}
