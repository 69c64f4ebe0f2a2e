package org.beatj.method;

import java.util.function.Consumer;
import org.beatj.Progress;
import org.beatj.beat.Species;

/** What a method may know besides the samples, and where it reports. It is immutable. */
public final class MethodContext {
  /** A human, default options, one thread, and nobody listening. */
  public static final MethodContext DEFAULT =
      new MethodContext(Species.HUMAN, OptionValues.DEFAULTS);

  private final Species species;
  private final OptionValues values;
  private final int threads;
  private final Progress progress;
  private final Consumer<String> warnings;

  /** Creates a context with one thread, and nobody listening. */
  public MethodContext(Species species, OptionValues values) {
    this(species, values, 1, Progress.NONE, warning -> {});
  }

  private MethodContext(
      Species species,
      OptionValues values,
      int threads,
      Progress progress,
      Consumer<String> warnings) {
    this.species = species;
    this.values = values;
    this.threads = threads;
    this.progress = progress;
    this.warnings = warnings;
  }

  /** Returns the species, by which a method scales its times. */
  public Species species() {
    return species;
  }

  /** Returns the value of one of the method's options. */
  public <T> T get(Option<T> option) {
    return values.get(option);
  }

  /** Returns how many threads the method may use. Its result must not depend on that. */
  public int threads() {
    return threads;
  }

  /** Returns where to report after each block, which is also how a user cancels. */
  public Progress progress() {
    return progress;
  }

  /** Tells the user of something doubtful, in a whole sentence. */
  public void warn(String warning) {
    warnings.accept(warning);
  }

  /** Returns this context with another number of threads. */
  public MethodContext withThreads(int newThreads) {
    return new MethodContext(species, values, Math.max(1, newThreads), progress, warnings);
  }

  /** Returns this context with another listener for progress. */
  public MethodContext withProgress(Progress newProgress) {
    return new MethodContext(species, values, threads, newProgress, warnings);
  }

  /** Returns this context with another listener for warnings. */
  public MethodContext withWarnings(Consumer<String> newWarnings) {
    return new MethodContext(species, values, threads, progress, newWarnings);
  }
}
