package org.beatj.io.table;

import java.io.IOException;

/** The time from each row's predecessor to the row, in the clock's unit. It is NaN if unknown. */
@FunctionalInterface
public interface Steps {
  /** Returns the steps of some rows, which lie inside the table. That of row 0 is NaN. */
  float[] read(long row, int count) throws IOException;
}
