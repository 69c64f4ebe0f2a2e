package org.beatj.method;

import java.util.Collections;
import java.util.List;
import org.scijava.plugin.SciJavaPlugin;

/**
 * A detector or a classifier. One instance serves every run and every thread, so it keeps no state.
 */
public interface Method extends SciJavaPlugin {
  /** Returns the name used in options and saved settings, such as {@code pan-tompkins}. */
  String key();

  /** Returns a sentence or two of help, with the paper to cite if there is one. */
  String description();

  /** Returns what a user can set. Each key starts with the method's own, to keep it unique. */
  default List<Option<?>> options() {
    return Collections.emptyList();
  }
}
