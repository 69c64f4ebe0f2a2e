package org.beatj.training;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beatj.beat.Beats;
import org.beatj.classify.learned.TrainedClassifier;
import org.beatj.detect.sequence.TrainedDetector;
import org.beatj.io.Recordings;
import org.beatj.io.wfdb.Annotations;
import org.beatj.signal.Recording;

/**
 * Finds and labels the beats of each record of the supraventricular database with models that were
 * trained without that record. It writes annotation files, for {@code evaluate --test beatj}.
 */
public final class CrossValidate {
  private static final int FOLDS = 3;

  private CrossValidate() {}

  /** Takes the folder of the data, and a folder for the annotations. */
  public static void main(String[] arguments) throws IOException {
    Path data = Path.of(arguments[0]);
    Path out = Files.createDirectories(Path.of(arguments[1]));
    List<String> names = Databases.svdb(data);
    for (int fold = 0; fold < FOLDS; fold++) {
      Set<String> heldOut =
          IntStream.iterate(fold, i -> i < names.size(), i -> i + FOLDS)
              .mapToObj(names::get)
              .collect(Collectors.toSet());
      TrainedDetector detector = TrainedDetector.without(data, heldOut);
      TrainedClassifier classifier = TrainedClassifier.without(data, heldOut);
      for (String name : heldOut) {
        Recording recording = Recordings.open(data.resolve("svdb/" + name + ".hea"));
        Beats beats = classifier.classify(recording, detector.detect(recording));
        Annotations.of(beats).write(out.resolve(name + ".beatj"));
      }
    }
  }
}
