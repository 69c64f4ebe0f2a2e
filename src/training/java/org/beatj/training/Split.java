package org.beatj.training;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.beatj.analysis.evaluation.BeatFile;
import org.beatj.beat.Beats;
import org.beatj.evaluate.Ec57;
import org.beatj.evaluate.Score;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;

/**
 * The records to train on and those held out.
 *
 * @param fold the fold that is held out, or {@link #NONE} for the models that ship
 */
public record Split(PatientFolds folds, int fold) {
  /** Holds nothing out. */
  public static final int NONE = -1;

  /** Returns the folder of a database. */
  public Path folder(String database) {
    return folds.folder(database);
  }

  /** Returns the names of a database's records that may be trained on. */
  public List<String> training(String database) {
    return folds.records(database).stream().filter(r -> folds.fold(database, r) != fold).toList();
  }

  /** Returns the names of a database's records that are held out. */
  public List<String> heldOut(String database) {
    return folds.records(database).stream().filter(r -> folds.fold(database, r) == fold).toList();
  }

  /** Scores an analysis on the held-out records of a database, as EC57 does. */
  public Score score(String database, Function<Recording, Beats> analysis) {
    Score score = Score.EMPTY;
    for (String name : heldOut(database)) {
      Path header = folder(database).resolve(name + ".hea");
      Recording recording = Recordings.open(header);
      BeatFile reference = BeatFile.read(header.resolveSibling(name + ".atr"), header, recording);
      Beats found = analysis.apply(recording);
      score = score.plus(Ec57.standard().compare(reference.beats(), found, reference.flutter()));
    }
    return score;
  }
}
