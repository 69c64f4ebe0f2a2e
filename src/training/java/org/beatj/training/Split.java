package org.beatj.training;

import java.nio.file.Path;
import java.util.List;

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
}
