package org.beatj.analysis.papers;

import java.nio.file.Path;
import java.util.function.Function;

/** A paper whose tables can be made again from the MIT-BIH Arrhythmia Database. */
public enum Paper {
  /** The detector and the classifier of Chen and Chen (2003). */
  CHEN(ChenTables::of),
  /** Zrimšek (2021). */
  ZRIMSEK(ZrimsekTable::of),
  /** González and Cañizares (2018). */
  GONZALEZ(GonzalezTables::of),
  /** Moraes and others (2002). */
  MORAES(MoraesTable::of);

  private final Function<Mitdb, String> tables;

  Paper(Function<Mitdb, String> tables) {
    this.tables = tables;
  }

  /**
   * Returns the paper's figures beside BeatJ's, as text for a terminal.
   *
   * @param folder holds the database's records, each with its {@code .atr} file
   * @throws org.beatj.BeatJException if a record is missing or can't be read
   */
  public String tables(Path folder, int threads) {
    return tables.apply(new Mitdb(folder, threads));
  }
}
