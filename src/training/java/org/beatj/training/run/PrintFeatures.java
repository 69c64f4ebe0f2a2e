package org.beatj.training.run;

import java.nio.file.Path;
import java.util.List;
import org.beatj.io.Recordings;
import org.beatj.signal.Recording;
import org.beatj.training.LearnedModel;

/** Prints what the models see of one beat of a human, so that a wrong result can be traced. */
public final class PrintFeatures {
  private PrintFeatures() {}

  /**
   * Takes a recording's file, the beat's sample, and the names of the models unless all are meant.
   */
  public static void main(String[] arguments) {
    Recording recording = Recordings.open(Path.of(arguments[0]));
    long sample = Long.parseLong(arguments[1]);
    if (sample < 0 || sample >= recording.length()) {
      throw new IllegalArgumentException("The samples are 0 to " + (recording.length() - 1) + ".");
    }
    List<String> names = List.of(arguments).subList(2, arguments.length);
    for (LearnedModel<?> model : LearnedModels.named(names)) {
      System.out.println("# " + model.name());
      model.printFeatures(recording, sample, System.out);
    }
  }
}
