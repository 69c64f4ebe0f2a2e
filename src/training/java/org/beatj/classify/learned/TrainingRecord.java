package org.beatj.classify.learned;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beatj.beat.BeatClass;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotation;
import org.beatj.io.wfdb.Annotations;
import org.beatj.prepare.Gaps;
import org.beatj.prepare.RateReader;
import org.beatj.signal.Recording;

/** A labelled record of the training data. */
record TrainingRecord(String name, Path header, LabelledEcg ecg) {
  /** The symbol of a wave of ventricular flutter, which a detector will take for a beat. */
  private static final char FLUTTER = '!';

  static TrainingRecord read(Path folder, String name) {
    Path header = folder.resolve(name + ".hea");
    Recording recording = Recordings.open(header);
    List<TrueBeat> marks = new ArrayList<>();
    for (Annotation annotation : Annotations.read(folder.resolve(name + ".atr")).all()) {
      char symbol = annotation.symbol();
      BeatClass label = symbol == FLUTTER ? BeatClass.V : annotation.beatClass().orElse(null);
      if (label != null) {
        boolean taught = label != BeatClass.Q || symbol == '/' || symbol == 'f';
        marks.add(new TrueBeat(annotation.sample() / recording.rate(), label, symbol, taught));
      }
    }
    return new TrainingRecord(name, header, new LabelledEcg(samples(recording), marks));
  }

  /** Returns all leads at the rate of a {@link LabelledEcg}. */
  static float[][] samples(Recording recording) {
    RateReader reader = new RateReader(recording, LabelledEcg.RATE);
    float[][] leads = reader.read(0, (int) reader.length());
    for (float[] lead : leads) {
      Gaps.bridgeAll(lead);
    }
    return leads;
  }

  Recording recording() {
    return Recordings.open(header);
  }
}
